/** Turns the type of a route table into a map from names to paths and params. */
import type { RouteParamsGeneric, RouteParamsRawGeneric } from '../modern/params'
import type { ParamsOf, RawParamsOf } from './pattern'

export type Join<Parent extends string, Path extends string> = Path extends `/${string}`
  ? Path
  : Path extends ''
    ? Parent
    : Parent extends `${string}/`
      ? `${Parent}${Path}`
      : `${Parent}/${Path}`

/** A route with its whole path. A path that is not a literal makes those below it unknown too. */
type Placed<Route, Path extends string> =
  | (Route extends { name: infer Name extends string | symbol }
      ? string extends Name
        ? never
        : { name: Name; path: Path; children: ChildrenOf<Route> }
      : never)
  | Flatten<Below<Route, Path>, Path>

/** A type whose children are of that same type, as in a menu from a server, would never end. */
type Below<Route, Path> = [string, Route] extends [Path, ChildrenOf<Route>]
  ? never
  : ChildrenOf<Route>

export type ChildrenOf<Route> = Route extends { children: readonly (infer Child)[] }
  ? unknown extends Child
    ? never
    : Child
  : never

/** The union of the named routes among `Route` and its descendants. */
type Flatten<Route, Parent extends string> = Route extends { path: infer Path extends string }
  ? '~declared' extends keyof Route
    ? Flatten<NonNullable<Route['~declared']>, Parent>
    : Placed<Route, string extends Path | Parent ? Loosely<Path> : Join<Parent, Path>>
  : never

type Loosely<Path> = Path extends `/${string}` ? Path : string

type NameOf<Route> = Route extends { name: infer Name extends string | symbol } ? Name : never

type InfoOf<Route> = Route extends { path: infer Path extends string; children: infer Children }
  ? {
      name: NameOf<Route>
      path: Path
      params: string extends Path ? RouteParamsGeneric : ParamsOf<Path>
      paramsRaw: string extends Path ? RouteParamsRawGeneric : RawParamsOf<Path>
      childrenNames: NameOf<Flatten<Children, '/'>>
    }
  : never

type ByName<All> = { [Route in All as NameOf<Route>]: InfoOf<Route> }

export type ItemOf<List> = List extends readonly (infer Item)[] ? Item : never

/** The route map of what `defineRoutes` returned, or of a union of several such tables. */
export type RouteMapOf<Routes> = ByName<Flatten<ItemOf<Routes>, '/'>>
