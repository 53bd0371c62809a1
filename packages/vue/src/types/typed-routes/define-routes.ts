import type { PathToRegexpOptions } from '../classic'
import type { DeclaredMeta, RouteMeta } from '../meta'
import type { RouteData } from '../route-data'
import type { Literal } from './literal'
import type { Register } from './register'

/* eslint-disable @typescript-eslint/no-explicit-any -- `any` fits the records of both APIs */

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- only a constant can have this type
declare const example: unique symbol

/** Any symbol, kept apart from the others as a {@link Literal} is. */
type UniqueSymbol = typeof example | (symbol & { unique?: never })

/** Any array. The empty one makes the compiler infer a tuple, and so not compare its items. */
type Tuple<Item> = readonly Item[] | readonly []

type Answer = string | boolean | object | void | ((vm: any) => unknown)
type Guard<Route> = (to: Route, from: Route, next: (answer?: Answer) => void) => unknown
type Props<Route> = boolean | object | ((to: Route) => unknown)

/**
 * A route of either API.
 *
 * The table's type is worked out from it, so nothing here may lead back to the route map. Each
 * function type therefore only names its parameters: `object` beside it accepts the function before
 * the compiler looks at what it takes or returns.
 */
export interface RouteDeclaration<Route> extends PathToRegexpOptions, RouteData {
  path: Literal
  name?: Literal | UniqueSymbol
  alias?: Literal | Tuple<Literal>
  component?: object | null
  components?: Record<string, object> | null
  props?: Props<Route> | Record<string, Props<Route>>
  redirect?: Literal | { path: Literal } | object | ((to: Route, from: Route) => unknown)
  beforeEnter?: object | Guard<Route> | Tuple<Guard<Route>>
  meta?: DeclaredMeta<Route>
  children?: Tuple<RouteDeclaration<Route>>
  caseSensitive?: boolean
  pathToRegexpOptions?: PathToRegexpOptions
}

/** A route that both APIs accept, and whose type remembers how it was declared. */
export interface DefinedRoute<Declared> {
  path: string
  name?: string
  meta?: RouteMeta
  children: any
  /** For the compiler only. */
  '~declared'?: Declared
}

/**
 * The compiler reports no unknown key against a type that it has inferred. So with `strict`, `Routes`
 * is inferred from a branch that is never taken, and the argument is checked against `Expected`.
 */
type Argument<Routes, Expected> = Register extends { strict: true }
  ? [Routes] extends [never]
    ? Routes
    : Expected
  : Routes

/** The type of `defineRoutes`, where guards and redirects get a `Route`. */
export type DefineRoutes<Route> = <Routes extends Tuple<RouteDeclaration<Route>>>(
  routes: Argument<Routes, Tuple<RouteDeclaration<Route>>>,
) => DefinedRoute<Routes[number]>[]

export function defineRoutes(routes: unknown): unknown {
  return routes
}
