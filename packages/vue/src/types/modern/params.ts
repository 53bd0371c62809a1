/** Params and queries, as a route has them and as a location may give them. */

/** One decoded param. */
export type RouteParamValue = string

/** One param in a location. `null` and `undefined` leave an optional one out. */
export type RouteParamValueRaw = RouteParamValue | number | null | undefined

/** The params of any route. A repeated param is an array. */
export type RouteParamsGeneric = Record<string, RouteParamValue | RouteParamValue[]>

/** The params of any location. */
export type RouteParamsRawGeneric = Record<string, RouteParamValueRaw | (string | number)[]>

/** For hand-written route maps: `:id`, in a location if `IsRaw` and otherwise in a route. */
export type ParamValue<IsRaw extends boolean> = string | (true extends IsRaw ? number : never)

/** For hand-written route maps: `:id?`. */
export type ParamValueZeroOrOne<IsRaw extends boolean> =
  ParamValue<IsRaw> | (true extends IsRaw ? null | undefined : never)

/** For hand-written route maps: `:id+`. */
export type ParamValueOneOrMore<IsRaw extends boolean> = [ParamValue<IsRaw>, ...ParamValue<IsRaw>[]]

/** For hand-written route maps: `:id*`. */
export type ParamValueZeroOrMore<IsRaw extends boolean> =
  ParamValue<IsRaw>[] | undefined | (true extends IsRaw ? null : never)

/** One decoded query value. A key with no `=` has `null`. */
export type LocationQueryValue = string | null

/** One query value in a location. `undefined` leaves the key out. */
export type LocationQueryValueRaw = LocationQueryValue | number | undefined

/** A route's query. A key that repeats has an array. */
export type LocationQuery = Record<string, LocationQueryValue | LocationQueryValue[]>

/** The query of a location. */
export type LocationQueryRaw = Record<
  string | number,
  LocationQueryValueRaw | LocationQueryValueRaw[]
>
