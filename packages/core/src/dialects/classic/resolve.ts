/** Matches a classic location, following the redirects and aliases of the table on the way. */
import { warn } from '../../diagnostics/report'
import { recordsOf, type Entry } from '../../matcher/entries'
import type { Table } from '../../matcher/table'
import { checkTrail } from '../../navigation/redirects'
import type { Location, Params, Query, Route } from '../../types'
import { decode } from '../../url/encoding'
import { checkLength, confinePath, splitUrl } from '../../url/parts'
import { hasOwn, isPlainData, mapValues } from '../../values'
import {
  normalizeHash,
  parseSearch,
  resolvePath,
  stringifySearch,
  type QueryOptions,
} from './location'
import type { ClassicRecord } from './records'
import { fillPath, tokenize, type ClassicParam } from './syntax'

/** `location` is normalised and the caller's own copy: its `path` and `params` are filled in. */
export function matchLocation(
  table: Table,
  options: QueryOptions,
  location: Location,
  current?: Route,
): Route {
  const { entry, target, isRedirected } = follow(table, options, location, [], current)
  const route = createRoute(entry, target, options)
  if (isRedirected) route.redirectedFrom = createRoute(entry, location, options).fullPath
  return Object.freeze(route)
}

interface Destination {
  entry: Entry | undefined
  target: Location
  /** A redirect that ends at an alias, or at no route, leaves no trace. */
  isRedirected?: boolean
}

function follow(
  table: Table,
  options: QueryOptions,
  asked: Location,
  trail: string[],
  current?: Route,
): Destination {
  let target = asked
  let entry = find(table, target, current)
  while (entry) {
    const { redirect, matchAs, path } = entry.record as ClassicRecord
    trail.push(target.path || '/')
    checkTrail(trail)
    if (!redirect && !matchAs) return { entry, target, isRedirected: target !== asked }
    if (!redirect) {
      // An alias keeps its URL, and shows whatever its route's own path leads to.
      const original = { path: fillPath(tokenize(matchAs!), target.params!, { path }) }
      const shown = follow(table, options, original, trail)
      target.params = shown.target.params
      return { entry: shown.entry, target }
    }
    // Every hop of a chain starts from the params, query and hash that were asked for.
    const next = redirectTarget(entry, asked, options)
    target = next ?? asked
    entry = next && find(table, next)
  }
  return { entry, target }
}

function find(table: Table, location: Location, current?: Route): Entry | undefined {
  if (location.name) return findByName(table, location, current)
  if (!location.path) return
  const params: Params = (location.params = {})
  const match = table.match((location.path = confinePath(location.path)))
  if (!match) return
  table.patternOf(match.entry).params.forEach(({ name }, at) => {
    const value = match.values[at + 1]
    params[name] = value && decode(value)
  })
  return match.entry
}

function findByName(table: Table, location: Location, current?: Route): Entry | undefined {
  const entry = table.named(location.name!)
  if (!entry) {
    if (__DEV__) warn('UNKNOWN_NAME', String(location.name))
    return
  }
  const pattern = table.patternOf(entry)
  const params = (location.params = { ...location.params })
  for (const { name, optional, unnamed } of pattern.params as ClassicParam[]) {
    if (current && !optional && !unnamed && !hasOwn(params, name) && hasOwn(current.params, name)) {
      params[name] = current.params[name]
    }
  }
  location.path = fillPath(pattern.tokens, params, entry.record)
  return entry
}

function redirectTarget(
  entry: Entry,
  asked: Location,
  options: QueryOptions,
): Location | undefined {
  const { redirect, parent, path: pattern } = entry.record as ClassicRecord
  const given =
    typeof redirect === 'function'
      ? redirect(Object.freeze(createRoute(entry, asked, options)))
      : redirect
  const target = typeof given === 'string' ? { path: given } : given
  const { name, path, params = {}, query, hash } = { ...asked, name: '', path: '', ...target }
  if (name) return { name, params, query, hash }
  if (!path) {
    if (__DEV__) warn('BAD_REDIRECT', pattern)
    return
  }
  // The `?` of an optional param, as in `/list/:page?`, does not begin a query.
  const [, own, rest] = /^((?::\w+(?:\([^)]*\))?\?(?![\w%])|[^?#])*)([^]*)/.exec(path)!
  const parts = splitUrl(rest)
  const absolute = resolvePath(own, parent?.path ?? '/', true)
  return {
    path: fillPath(tokenize(absolute), params, { path: absolute }),
    query: parts.search ? parseSearch(parts.search, options) : query,
    hash: parts.hash || hash,
  }
}

function createRoute(entry: Entry | undefined, location: Location, options: QueryOptions): Route {
  const path = confinePath(location.path ?? '')
  const query = mapValues(location.query, (value) => copyDeep(value, [])) as Query
  const hash = normalizeHash(location.hash)
  return {
    name: location.name || (entry ? entry.record.name : null),
    meta: entry?.record.meta ?? {},
    path,
    hash,
    query,
    params: location.params ?? {},
    fullPath: checkLength(path + stringifySearch(query, options) + hash),
    matched: recordsOf(entry),
  }
}

/** A route must not change when the object that it was made from does. */
function copyDeep(value: unknown, outer: unknown[]): unknown {
  if (!isPlainData(value) || outer.includes(value)) return value
  const copy = (item: unknown): unknown => copyDeep(item, [...outer, value])
  return Array.isArray(value) ? value.map(copy) : mapValues(value, copy)
}
