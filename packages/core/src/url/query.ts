import type { Query } from '../types'
import { hasOwn, setOwn } from '../values'
import { decode } from './encoding'
import { indexOrEnd } from './parts'

/** Reads `a=1&b` (no `?`). A bare key gives `null`, and a repeated key an array. */
export function readQuery(text: string): Query {
  const query: Query = {}
  if (text.includes('+')) text = text.replace(/\+/g, ' ')
  // By hand, because `split` is slow beside the rest of a `resolve`.
  for (let start = 0, end; text && start <= text.length; start = end + 1) {
    const pair = text.slice(start, (end = indexOrEnd(text, '&', start)))
    const equalsAt = pair.indexOf('=')
    const key = decode(equalsAt < 0 ? pair : pair.slice(0, equalsAt))
    const value = equalsAt < 0 ? null : decode(pair.slice(equalsAt + 1))
    const earlier = hasOwn(query, key) ? query[key] : undefined
    if (Array.isArray(earlier)) earlier.push(value)
    else setOwn(query, key, earlier === undefined ? value : [earlier, value])
  }
  return query
}

/** Writes `a=1&b` (no `?`). `undefined` is left out. */
export function writeQuery(
  query: Record<string, unknown>,
  encodeKey: (key: string) => string,
  encodeValue: (value: unknown) => string,
): string {
  let text = ''
  for (const key of Object.keys(query)) {
    for (const value of [query[key]].flat()) {
      if (value === undefined) continue
      const pair = encodeKey(key) + (value === null ? '' : '=' + encodeValue(value))
      text += text && pair ? '&' + pair : pair
    }
  }
  return text
}
