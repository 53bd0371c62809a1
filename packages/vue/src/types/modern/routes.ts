/** Locations that have been matched against the table. */
import type { RouteMeta } from '../meta'
import type { RouteLocationOptions } from './locations'
import type { LocationQuery, RouteParamsGeneric } from './params'
import type { RouteLocationMatched, RouteRecordNormalized } from './records'
import type {
  AnyName,
  MapShape,
  RouteMap,
  RouteMapGeneric,
  RouteRecordNameGeneric,
  SomeName,
} from './route-map'

/** What the matcher finds for a location. */
export interface MatcherLocation {
  name: RouteRecordNameGeneric | null
  /** Percent-encoded. */
  path: string
  /** Decoded. */
  params: RouteParamsGeneric
  /** That of every matched record, merged from parent to child. */
  meta: RouteMeta
  /** From the outermost parent to the leaf. */
  matched: RouteRecordNormalized[]
}

interface MatchedUrl extends MatcherLocation {
  /** The path with the query and the hash. */
  fullPath: string
  query: LocationQuery
  /** With its `#`, or empty. */
  hash: string
  /** Where the navigation first set out for, if it was redirected. */
  redirectedFrom: RouteLocation | undefined
}

/** Any matched location, with the options that it was given. */
export interface RouteLocationGeneric extends MatchedUrl, RouteLocationOptions {}

/** Any result of `router.resolve`. */
export interface RouteLocationResolvedGeneric extends RouteLocationGeneric {
  /** For an anchor: it includes the base. */
  href: string
}

/** Any target of a navigation. Its lazy components may not have loaded. */
export interface RouteLocationNormalizedGeneric extends MatchedUrl {
  name: RouteRecordNameGeneric
}

/** Any route whose components have loaded. */
export interface RouteLocationNormalizedLoadedGeneric extends RouteLocationNormalizedGeneric {
  matched: RouteLocationMatched[]
}

/** {@link RouteLocationGeneric} with the name and params of one route in a route map. */
export interface RouteLocationTyped<
  Routes extends MapShape<Routes> = RouteMapGeneric,
  Name extends keyof Routes = keyof Routes,
> extends RouteLocationGeneric {
  name: Extract<Name, AnyName>
  params: Routes[Name]['params']
}

/** {@link RouteLocationTyped} for each name. */
export type RouteLocationTypedList<Routes extends MapShape<Routes> = RouteMapGeneric> = {
  [Name in keyof Routes]: RouteLocationTyped<Routes, Name>
}

/** A matched location. With typed routes, `Name` says which. */
export type RouteLocation<Name extends keyof RouteMap | SomeName = SomeName> = string extends Name
  ? RouteLocationGeneric
  : RouteLocationTypedList<RouteMap>[Name & keyof RouteMap]

/** {@link RouteLocationResolvedGeneric} with the name and params of one route in a route map. */
export interface RouteLocationResolvedTyped<
  Routes extends MapShape<Routes> = RouteMapGeneric,
  Name extends keyof Routes = keyof Routes,
> extends RouteLocationResolvedGeneric {
  name: Extract<Name, AnyName>
  params: Routes[Name]['params']
}

/** {@link RouteLocationResolvedTyped} for each name. */
export type RouteLocationResolvedTypedList<Routes extends MapShape<Routes> = RouteMapGeneric> = {
  [Name in keyof Routes]: RouteLocationResolvedTyped<Routes, Name>
}

/** What `router.resolve` gives. With typed routes, `Name` says which. */
export type RouteLocationResolved<Name extends keyof RouteMap | SomeName = SomeName> =
  string extends Name
    ? RouteLocationResolvedGeneric
    : RouteLocationResolvedTypedList<RouteMap>[Name & keyof RouteMap]

/** {@link RouteLocationNormalizedGeneric} with the name and params of one route in a route map. */
export interface RouteLocationNormalizedTyped<
  Routes extends MapShape<Routes> = RouteMapGeneric,
  Name extends keyof Routes = keyof Routes,
> extends RouteLocationNormalizedGeneric {
  name: Extract<Name, AnyName>
  params: Routes[Name]['params']
}

/** {@link RouteLocationNormalizedTyped} for each name. */
export type RouteLocationNormalizedTypedList<Routes extends MapShape<Routes> = RouteMapGeneric> = {
  [Name in keyof Routes]: RouteLocationNormalizedTyped<Routes, Name>
}

/** The target of a navigation. With typed routes, `Name` says which. */
export type RouteLocationNormalized<Name extends keyof RouteMap | SomeName = SomeName> =
  string extends Name
    ? RouteLocationNormalizedGeneric
    : RouteLocationNormalizedTypedList<RouteMap>[Name & keyof RouteMap]

/** {@link RouteLocationNormalizedLoadedGeneric} with the name and params of one route in a route map. */
export interface RouteLocationNormalizedLoadedTyped<
  Routes extends MapShape<Routes> = RouteMapGeneric,
  Name extends keyof Routes = keyof Routes,
> extends RouteLocationNormalizedLoadedGeneric {
  name: Extract<Name, AnyName>
  params: Routes[Name]['params']
}

/** {@link RouteLocationNormalizedLoadedTyped} for each name. */
export type RouteLocationNormalizedLoadedTypedList<
  Routes extends MapShape<Routes> = RouteMapGeneric,
> = {
  [Name in keyof Routes]: RouteLocationNormalizedLoadedTyped<Routes, Name>
}

/** A route that is or was the current one. With typed routes, `Name` says which. */
export type RouteLocationNormalizedLoaded<Name extends keyof RouteMap | SomeName = SomeName> =
  string extends Name
    ? RouteLocationNormalizedLoadedGeneric
    : RouteLocationNormalizedLoadedTypedList<RouteMap>[Name & keyof RouteMap]
