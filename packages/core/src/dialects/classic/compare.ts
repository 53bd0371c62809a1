/** The classic API compares routes by their URLs. */
import type { Route } from '../../types'
import { trimTrailingSlash } from '../../url/parts'
import { hasOwn, isPlainData } from '../../values'

type Url = Pick<Route, 'path' | 'query' | 'hash'>

export function isSamePath(a: Url, b: Url): boolean {
  return trimTrailingSlash(a.path) === trimTrailingSlash(b.path)
}

export function isSameUrl(a: Url, b: Url): boolean {
  return isSamePath(a, b) && a.hash === b.hash && isSameValue(a.query, b.query)
}

/** Whether `current` is at or below the target's path, with its hash and each of its query keys. */
export function isWithin(current: Url, target: Url): boolean {
  return (
    (current.path + '/').startsWith(trimTrailingSlash(target.path) + '/') &&
    (!target.hash || target.hash === current.hash) &&
    Object.keys(target.query).every((key) => hasOwn(current.query, key))
  )
}

/** Values that a URL would spell alike are the same: `1` and `'1'`. */
function isSameValue(a: unknown, b: unknown, outer: unknown[] = []): boolean {
  if (a == null || b == null) return a === b
  if (!isPlainData(a) || !isPlainData(b) || outer.includes(a)) return String(a) === String(b)
  const keys = Object.keys(a)
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => hasOwn(b, key) && isSameValue(a[key], b[key], [...outer, a]))
  )
}
