import type { Query } from '../types'
import { hasOwn, setOwn } from '../values'
import { decode } from './encoding'

/** Reads `a=1&b` (no `?`). A bare key gives `null`, and a repeated key an array. */
export function readQuery(text: string): Query {
  const query: Query = {}
  if (!text) return query
  for (const pair of (text.includes('+') ? text.replace(/\+/g, ' ') : text).split('&')) {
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
