/** Turns the type of a route table into a map from names to paths and params. */
import type { ParamsOf, RawParamsOf } from './pattern'

type Join<Parent extends string, Path extends string> = Path extends `/${string}`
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
  | Flatten<ChildrenOf<Route>, Path>

type ChildrenOf<Route> = Route extends { children: readonly (infer Child)[] } ? Child : never

/** The union of the named routes among `Route` and its descendants. */
type Flatten<Route, Parent extends string> = Route extends { path: infer Path extends string }
  ? '~declared' extends keyof Route
    ? Flatten<NonNullable<Route['~declared']>, Parent>
    : Placed<Route, string extends Path | Parent ? Loosely<Path> : Join<Parent, Path>>
  : never

type Loosely<Path> = Path extends `/${string}` ? Path : string

interface Named {
  name: string | symbol
  path: string
  children: unknown
}

type NamesIn<Routes> = Extract<Flatten<Routes, '/'>, Named>['name']

interface InfoOf<Route extends Named> {
  name: Route['name']
  path: Route['path']
  params: string extends Route['path'] ? Record<string, string | string[]> : ParamsOf<Route['path']>
  paramsRaw: string extends Route['path']
    ? Record<string, string | number | null | undefined | (string | number)[]>
    : RawParamsOf<Route['path']>
  childrenNames: NamesIn<Route['children']>
}

/** The route map of what `defineRoutes` returned. */
export type RouteMapOf<Routes> = Routes extends readonly (infer Route)[]
  ? { [R in Extract<Flatten<Route, '/'>, Named> as R['name']]: InfoOf<R> }
  : never
