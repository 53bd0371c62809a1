/** Turns what the app passes to `push` into a location that is absolute or has a name. */
import { describePartial, isStrict, type CompatOptions } from '../../diagnostics/compat'
import { routerError, warn } from '../../diagnostics/report'
import type { Location, Query, RawLocation, Route } from '../../types'
import { encode } from '../../url/encoding'
import { protect, splitUrl } from '../../url/parts'
import { readQuery, writeQuery } from '../../url/query'
import { isObject, mapValues } from '../../values'
import { fillPath, tokenize } from './syntax'

export interface QueryOptions extends CompatOptions {
  parseQuery?(query: string): object
  /** Gives the empty string, or text that starts with `?`. */
  stringifyQuery?(query: object): string
}

export interface NormalLocation extends Location {
  _normalized?: boolean
}

export function normalizeLocation(
  raw: RawLocation,
  current: Route | undefined,
  append: boolean | undefined,
  options: QueryOptions,
): NormalLocation {
  if (typeof raw !== 'string' && !isObject(raw)) throw routerError('BAD_LOCATION', String(raw))
  const location: NormalLocation = typeof raw === 'string' ? { path: raw } : raw
  if (location._normalized) return { ...location }
  if (location.name) return { ...location, params: { ...location.params } }
  if (!location.path && location.params && current) return withParams(location, current)
  if (__DEV__ && location.path && !('matched' in location)) {
    if (Object.keys(location.params ?? {}).length) warn('PARAMS_WITH_PATH', location.path)
  }

  const { path, search, hash } = splitUrl(String(location.path ?? ''))
  const givesQuery = !!search || 'query' in location
  const givesHash = !!hash || 'hash' in location
  // A location that gives only a query, or only a hash, changes nothing else.
  const hasOther =
    !path &&
    current &&
    givesQuery !== givesHash &&
    (givesQuery ? current.hash : Object.keys(current.query).length)
  const base = current?.path ?? '/'
  const kept =
    hasOther && !isStrict(options, 'keptPart', __DEV__ ? describePartial(raw, base) : '')
      ? current
      : undefined
  return {
    _normalized: true,
    path: path ? resolvePath(path, base, append || location.append) : base,
    query:
      kept && givesHash
        ? (mapValues(kept.query, castQueryValue) as Query)
        : { ...parseSearch(search, options), ...mapValues(location.query, castQueryValue) },
    hash: kept && givesQuery ? kept.hash : normalizeHash(location.hash || hash),
  }
}

/** The current route, with other params. */
function withParams(location: Location, current: Route): NormalLocation {
  const params = { ...current.params, ...location.params }
  const next = { ...location, _normalized: true }
  if (current.name) return { ...next, name: current.name, params }
  const record = current.matched[current.matched.length - 1]
  if (record) return { ...next, path: fillPath(tokenize(record.path), params, record) }
  if (__DEV__) warn('PARAMS_WITHOUT_ROUTE')
  return next
}

/** A relative path takes the place of the base's last segment or, with `append`, follows it. */
export function resolvePath(path: string, base: string, append?: boolean): string {
  if (path[0] === '/') return path
  const segments = base.split('/')
  if (!append || base.endsWith('/')) segments.pop()
  for (const segment of path.split('/')) {
    if (segment === '..') segments.pop()
    else if (segment !== '.') segments.push(segment)
  }
  return segments.join('/').replace(/^\/?/, '/')
}

export function normalizeHash(hash: unknown): string {
  return hash ? protect(String(hash).replace(/^#?/, '#')) : ''
}

export function parseSearch(search: string, { parseQuery }: QueryOptions): Query {
  const text = search.slice(1)
  if (!parseQuery) return readQuery(text.trim().replace(/^[?&]/, ''))
  try {
    return parseQuery(text) as Query
  } catch (error) {
    if (__DEV__) warn('BAD_QUERY', search, String(error))
    return {}
  }
}

function castQueryValue(value: unknown): unknown {
  const cast = (item: unknown): unknown => (item == null || isObject(item) ? item : String(item))
  return Array.isArray(value) ? value.map(cast) : cast(value)
}

function encodeQueryText(text: unknown): string {
  return encode(text, /[^\w,.~-]/gu)
}

export function stringifySearch(query: Query, { stringifyQuery }: QueryOptions): string {
  if (stringifyQuery) return stringifyQuery(query)
  const text = writeQuery(query, encodeQueryText, encodeQueryText)
  return text && '?' + text
}
