/** What the compiler knows of the app's routes. */
import type { RouteMapOf } from '../typed-routes/infer'
import type { HasTypedRoutes, Register, TypesConfig } from '../typed-routes/register'
import type { RouteParamsGeneric, RouteParamsRawGeneric } from './params'

/** One entry of a route map. */
export interface RouteRecordInfo<
  Name extends string | symbol = string,
  Path extends string = string,
  ParamsRaw extends RouteParamsRawGeneric = RouteParamsRawGeneric,
  Params extends RouteParamsGeneric = RouteParamsGeneric,
  ChildrenNames extends string | symbol = never,
> {
  name: Name
  /** The whole pattern. */
  path: Path
  /** The params that a location may give. */
  paramsRaw: ParamsRaw
  /** The params that the route has. */
  params: Params
  /** The names of its descendants. */
  childrenNames: ChildrenNames
}

/** The entry of a route that the compiler knows nothing about. */
export type RouteRecordInfoGeneric = RouteRecordInfo<
  AnyName,
  string,
  RouteParamsRawGeneric,
  RouteParamsGeneric,
  AnyName
>

/** The route map of an app with no typed routes. */
export type RouteMapGeneric = Record<AnyName, RouteRecordInfoGeneric>

/** The app's routes by name: from `TypesConfig`, from `Register`, or else any. */
export type RouteMap = TypesConfig extends { RouteNamedMap: infer Written }
  ? Written
  : Register extends { routes: infer Routes }
    ? RouteMapOf<Routes>
    : RouteMapGeneric

/** The params of the route with this name. */
export type RouteParams<Name extends keyof RouteMap = keyof RouteMap> = RouteMap[Name]['params']

/** The params that a location with this name may give. */
export type RouteParamsRaw<Name extends keyof RouteMap = keyof RouteMap> =
  RouteMap[Name]['paramsRaw']

/** The name of any route, which may have none. */
export type RouteRecordNameGeneric = AnyName | undefined

/** The name of one of the app's routes. */
export type RouteRecordName = HasTypedRoutes extends true ? keyof RouteMap : RouteRecordNameGeneric

export type AnyName = string | symbol

export type MapShape<Routes> = { [Name in keyof Routes]: RouteRecordInfoGeneric }

/**
 * Stands for "whichever route". With `Register` that is the loose route and not a union of all:
 * guards in the table mention it, and the table's type cannot depend on itself.
 */
export type SomeName = TypesConfig extends { RouteNamedMap: infer Written }
  ? keyof Written
  : AnyName

/** A route's name and those of its descendants, any of which is current while its page is active. */
export type WithDescendants<Name> = string extends Name
  ? Name
  : Name extends keyof RouteMap
    ? Name | RouteMap[Name]['childrenNames']
    : never
