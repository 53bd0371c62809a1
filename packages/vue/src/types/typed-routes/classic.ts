/** Typed routes, in the shapes of the classic API. */
import type { Location, Route } from '../classic'
import type { RouteMap } from '../modern/route-map'

interface NamedLocation<Name extends keyof RouteMap> extends Omit<Location, 'name' | 'params'> {
  name?: Name
  params?: RouteMap[Name]['paramsRaw']
  path?: undefined
}

interface PathLocation extends Omit<Location, 'name' | 'params'> {
  path: string
}

/** A location whose name and params are those of one of the app's routes. */
export type CheckedLocation =
  { [Name in keyof RouteMap]: NamedLocation<Name> }[keyof RouteMap] | PathLocation

interface NamedRoute<Name extends keyof RouteMap> extends Omit<Route, 'name' | 'params'> {
  name: Name
  params: RouteMap[Name]['params']
}

/** The route with this name, or any route if the name is not known. */
export type ClassicRoute<Name> = string extends Name
  ? Route
  : Name extends keyof RouteMap
    ? NamedRoute<Name>
    : never
