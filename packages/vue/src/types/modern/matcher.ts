/** The route table, apart from any router. */
import type { LocationAsRelativeRaw, MatcherLocationAsPath } from './locations'
import type { RouteParamsGeneric } from './params'
import type { RouteRecordNormalized, RouteRecordRaw } from './records'
import type { AnyName } from './route-map'
import type { MatcherLocation } from './routes'

/** A record with its compiled pattern and its place in the table. */
export interface RouteRecordMatcher {
  record: RouteRecordNormalized
  parent: RouteRecordMatcher | undefined
  children: RouteRecordMatcher[]
  alias: RouteRecordMatcher[]
  re: RegExp
  /** How specific each part of each segment is. */
  score: number[][]
  keys: { name: string; repeatable: boolean; optional: boolean }[]
  /** The params of a path, or `null` if it does not match. */
  parse(path: string): RouteParamsGeneric | null
  /** The path that has these params. */
  stringify(params: RouteParamsGeneric): string
}

/** What `createRouterMatcher` gives. */
export interface RouterMatcher {
  /** Adds a route, in place of any with its name. Returns a function that removes it. */
  addRoute(route: RouteRecordRaw, parent?: RouteRecordMatcher): () => void
  /** Removes a route with its children and aliases. */
  removeRoute(route: RouteRecordMatcher | AnyName): void
  /** Removes every route. */
  clearRoutes(): void
  /** Every route, the most specific first. */
  getRoutes(): RouteRecordMatcher[]
  /** The route with this name. */
  getRecordMatcher(name: AnyName): RouteRecordMatcher | undefined
  /** Matches a location. What it leaves out comes from `current`. */
  resolve(
    location: MatcherLocationAsPath | LocationAsRelativeRaw,
    current: MatcherLocation,
  ): MatcherLocation
}
