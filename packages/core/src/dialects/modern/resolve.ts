/** Turns what the app passes to `push` into a route. Redirects are left to the navigation. */
import { describePartial, isStrict, type CompatOptions } from '../../diagnostics/compat'
import { routerError, warn } from '../../diagnostics/report'
import type { Location, Params, Query, RawLocation, Route } from '../../types'
import { decode, encode } from '../../url/encoding'
import { checkLength, confinePath, protect, splitUrl, type UrlParts } from '../../url/parts'
import { readQuery } from '../../url/query'
import { isObject, mapValues } from '../../values'
import { includesParams, leafOf } from './compare'
import type { MatcherRoute, ModernMatcher } from './matcher'
import { castQuery, stringifyQuery } from './query'

export interface QueryOptions extends CompatOptions {
  /** Gets the query without its `?`. */
  parseQuery?(search: string): Query
  /** Gives the query without a `?`. */
  stringifyQuery?(query: Record<string, unknown>): string
}

export interface ResolvedRoute extends Route {
  href: string
}

/**
 * `current` is asked only when the location depends on it, so that others do not react to it.
 * A redirect and `replace` give the route that is `replaced`. The query and hash of a string are then
 * encoded as those of an object are, as in vue-router.
 */
export type Resolve = (
  location: RawLocation,
  current: () => Route,
  replaced?: Route,
) => ResolvedRoute

/** The query and hash of a route, and the way in which its URL spells them. */
interface Tail {
  query: Query
  search: string
  hash: string
  fragment: string
}

const UNSAFE_IN_PARAM = /[^\w!$&'()*+,.:;=@[\]|~-]/gu
const UNSAFE_IN_HASH = /[^\w!#$&'()*+,./:;=?@[\]^{|}~-]/gu

const NOWHERE = { name: undefined, path: '/', params: {} }

export function createResolver(
  matcher: ModernMatcher,
  options: QueryOptions,
  createHref: (fullPath: string) => string,
): Resolve {
  function readTail({ search, hash }: UrlParts): Tail {
    const query = search ? (options.parseQuery ?? readQuery)(search.slice(1)) : {}
    return { query, search: protect(search), hash: decode(hash), fragment: protect(hash) }
  }

  /** `sources` are the full paths that the hash may have been copied from. */
  function writeTail({ query, hash }: Location, sources?: unknown[]): Tail {
    const stringify = options.stringifyQuery ?? stringifyQuery
    const text = query ? stringify(query) : ''
    hash = hash ? String(hash).replace(/^#?/, '#') : ''
    // `route.hash` is decoded, so only the URL that it came from can tell `%26` from `&`.
    const spellings = hash ? sources?.map((url) => splitUrl(`${url}`).hash) : undefined
    const original = spellings?.find((spelling) => decode(spelling) === hash)
    return {
      // An app that spells queries its own way may keep any values in them.
      query: (query && stringify === stringifyQuery ? castQuery(query) : (query ?? {})) as Query,
      search: text && '?' + text,
      hash,
      fragment: original ? encodeAroundEscapes(original) : encode(hash, UNSAFE_IN_HASH),
    }
  }

  function respell(tail: Tail): Tail {
    return { ...tail, search: writeTail(tail).search, fragment: encodeAroundEscapes(tail.fragment) }
  }

  function match(location: Location, current: () => Route, parts?: UrlParts): MatcherRoute {
    const { name, path, params } = location
    if (!name && path != null) {
      // A copy of a route has all three, and means no harm.
      if (__DEV__ && !('name' in location) && Object.keys(params ?? {}).length) {
        warn('PARAMS_WITH_PATH', path)
      }
      const own = parts?.path ?? splitUrl(String(path)).path
      const absolute = own[0] === '/' ? own : resolvePath(own, current().path)
      return matcher.resolve({ path: confinePath(absolute) }, NOWHERE)
    }
    const from = current()
    const isStaying = !name && includesParams(from.params, params ?? {})
    // A name would lead away from an alias, and may be gone from the table by now.
    if (isStaying && !(from.name && matcher.getRecordMatcher(from.name)?.record === leafOf(from))) {
      return match({ path: from.path }, current)
    }
    const found = matcher.resolve(
      { name, params: mapParams(params, encodeParam) },
      { name: from.name, path: from.path, params: mapParams(from.params, encodeParam) },
    )
    found.path = isStaying ? from.path : confinePath(found.path)
    return found
  }

  function routeOf(found: MatcherRoute, params: Params, tail: Tail): ResolvedRoute {
    const { name, path, matched, meta } = found
    const { query, search, hash, fragment } = tail
    const fullPath = checkLength(path + search + fragment)
    const href = createHref(fullPath)
    return {
      fullPath,
      path,
      query,
      hash,
      name,
      params,
      matched,
      meta,
      redirectedFrom: undefined,
      href,
    }
  }

  /** By far the commonest kind of location, and it depends on nothing else. */
  function resolveUrl(url: string): ResolvedRoute {
    const parts = splitUrl(url)
    const found = matcher.resolve({ path: confinePath(parts.path) }, NOWHERE)
    const params = found.path.includes('%') ? mapParams(found.params, decode) : found.params
    return routeOf(found, params, readTail(parts))
  }

  return (raw, current, replaced) => {
    if (typeof raw === 'string' && raw[0] === '/' && !replaced) return resolveUrl(raw)
    const isUrl = typeof raw === 'string'
    if (!isUrl && !isObject(raw)) throw routerError('BAD_LOCATION', String(raw))
    const location: Location = isUrl ? { path: raw } : raw
    const parts = isUrl ? splitUrl(raw) : undefined
    const found = match(location, current, parts)
    const tail = parts
      ? readTail(parts)
      : writeTail(location, [(location as Partial<Route>).fullPath, replaced?.fullPath])
    let { query, search, hash, fragment } = parts && replaced ? respell(tail) : tail

    // A location that gives only a query, or only a hash, changes nothing else.
    if (isUrl ? /^[?#]/.test(raw) : !(location.path || location.name || location.params)) {
      const givesQuery = isUrl ? !!search : 'query' in location
      const givesHash = isUrl ? !!fragment : 'hash' in location
      const from = current()
      const kept = splitUrl(from.fullPath)
      const other = givesQuery !== givesHash && (givesQuery ? kept.hash : kept.search)
      if (other && !isStrict(options, 'keptPart', __DEV__ ? describePartial(raw, from.path) : '')) {
        if (givesQuery) [hash, fragment] = [from.hash, other]
        else [query, search] = [{ ...from.query }, other]
      }
    }

    return routeOf(found, mapParams(found.params, decode), { query, search, hash, fragment })
  }
}

/** The escapes in a hash stay: `%26` and `&` may mean different things to the app. */
function encodeAroundEscapes(fragment: string): string {
  return fragment.replace(/[^%]+/g, (part) => encode(part, UNSAFE_IN_HASH))
}

function encodeParam(value: unknown): string {
  return encode(value, UNSAFE_IN_PARAM)
}

function mapParams(params: Params | undefined, convert: (text: string) => string): Params {
  const each = (value: unknown): unknown => (value == null ? value : convert(value as string))
  return mapValues(params, (value) => (Array.isArray(value) ? value.map(each) : each(value)))
}

/** A relative path takes the place of the base's last segment. Only leading dots climb. */
function resolvePath(path: string, base: string): string {
  if (!path) return base
  const folders = base.split('/').slice(1, -1)
  const rest = path.replace(/(^|\/)\.\.?$/, '$&/').replace(/\.(\.?)\//gy, (_, up: string) => {
    if (up) folders.pop()
    return ''
  })
  return ['', ...folders, rest].join('/')
}
