/** Places to go to, as the app describes them. */
import type { HistoryState } from '@switchyard/core/history/types'
import type { HasTypedRoutes } from '../typed-routes/register'
import type { LocationQueryRaw, RouteParamsRawGeneric } from './params'
import type {
  AnyName,
  MapShape,
  RouteMap,
  RouteMapGeneric,
  RouteRecordNameGeneric,
} from './route-map'

/** Any string, with `Known` offered by editors. */
type Suggesting<Known> = Known | (string & {})

/** What follows the path. */
export interface RouteQueryAndHash {
  query?: LocationQueryRaw
  /** With its `#`. */
  hash?: string
}

/** How to go to a location. */
export interface RouteLocationOptions {
  /** Takes the place of the current history entry. */
  replace?: boolean
  /** Navigates even if the router is there already. */
  force?: boolean
  /** With `false`, `scrollRestoration` leaves the window where it is. */
  scroll?: boolean
  /** Kept in `history.state`. */
  state?: HistoryState
}

/** A path, as the matcher takes it. */
export interface MatcherLocationAsPath {
  /** Percent-encoded. */
  path: string
}

/** A name and params. What is left out comes from the current route. */
export interface LocationAsRelativeRaw {
  name?: RouteRecordNameGeneric
  params?: RouteParamsRawGeneric
  /** A path would win over both. */
  path?: undefined
}

/** A location by name, unchecked. */
export interface RouteLocationNamedRaw
  extends LocationAsRelativeRaw, RouteQueryAndHash, RouteLocationOptions {}

/** A location by path, unchecked. */
export interface RouteLocationPathRaw
  extends MatcherLocationAsPath, RouteQueryAndHash, RouteLocationOptions {}

/** Another name for {@link RouteLocationNamedRaw}. */
export type RouteLocationAsRelativeGeneric = RouteLocationNamedRaw

/** Another name for {@link RouteLocationPathRaw}. */
export type RouteLocationAsPathGeneric = RouteLocationPathRaw

/** A location by name, checked against a route map. */
export interface RouteLocationAsRelativeTyped<
  Routes extends MapShape<Routes> = RouteMapGeneric,
  Name extends keyof Routes = keyof Routes,
> extends RouteLocationNamedRaw {
  name?: Extract<Name, AnyName>
  params?: Routes[Name]['paramsRaw']
}

/** A location by path, with a route map's patterns as suggestions. */
export interface RouteLocationAsPathTyped<
  Routes extends MapShape<Routes> = RouteMapGeneric,
  Name extends keyof Routes = keyof Routes,
> extends RouteLocationPathRaw {
  path: Suggesting<Routes[Name]['path']>
}

/** The pattern of a route in a route map. */
export type RouteLocationAsStringTyped<
  Routes extends MapShape<Routes> = RouteMapGeneric,
  Name extends keyof Routes = keyof Routes,
> = Routes[Name]['path']

/** {@link RouteLocationAsRelativeTyped} for each name. */
export type RouteLocationAsRelativeTypedList<Routes extends MapShape<Routes> = RouteMapGeneric> = {
  [Name in keyof Routes]: RouteLocationAsRelativeTyped<Routes, Name>
}

/** {@link RouteLocationAsPathTyped} for each name. */
export type RouteLocationAsPathTypedList<Routes extends MapShape<Routes> = RouteMapGeneric> = {
  [Name in keyof Routes]: RouteLocationAsPathTyped<Routes, Name>
}

/** {@link RouteLocationAsStringTyped} for each name. */
export type RouteLocationAsStringTypedList<Routes extends MapShape<Routes> = RouteMapGeneric> = {
  [Name in keyof Routes]: Routes[Name]['path']
}

/** A location by name, or relative to the current route. */
export type RouteLocationAsRelative<Name extends keyof RouteMap = keyof RouteMap> =
  HasTypedRoutes extends true
    ? RouteLocationAsRelativeTypedList<RouteMap>[Name]
    : RouteLocationNamedRaw

/** A location by path. */
export type RouteLocationAsPath<Name extends keyof RouteMap = keyof RouteMap> =
  HasTypedRoutes extends true ? RouteLocationAsPathTyped<RouteMap, Name> : RouteLocationPathRaw

/** A URL without the origin and the base. */
export type RouteLocationAsString<Name extends keyof RouteMap = keyof RouteMap> =
  HasTypedRoutes extends true ? Suggesting<RouteMap[Name]['path']> : string

/** Whatever `push`, `replace`, `resolve` and a link's `to` take. */
export type RouteLocationRaw<Name extends keyof RouteMap = keyof RouteMap> =
  RouteLocationAsString<Name> | RouteLocationAsRelative<Name> | RouteLocationAsPath<Name>

/** For where a component in the table can see it: the table's type cannot depend on itself. */
export type UncheckedLocation = string | RouteLocationNamedRaw | RouteLocationPathRaw
