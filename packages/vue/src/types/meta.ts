import type { Register } from './typed-routes/register'

/**
 * A route's `meta`. Declare your own fields to have them checked:
 *
 * ```ts
 * declare module 'vue-switchyard' {
 *   interface RouteMeta { requiresLogin?: boolean }
 * }
 * ```
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- apps read fields that they have not declared
export interface RouteMeta extends Record<PropertyKey, any> {}

/**
 * `Function` accepts one before the compiler looks at what it takes or returns, either of which may
 * depend on the type of the table that it is in.
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- see above
type FromRoute<Route> = Function | ((route: Route) => unknown)

/** The fields of `meta` that the plugins read. */
interface PluginMeta<Route> {
  /** For `pageCache`: which instances of the page are kept. */
  keepAlive?: boolean | 'params' | 'history' | FromRoute<Route> | null | undefined
  /** For `pageTitle`: the document's title. */
  title?: string | number | FromRoute<Route> | null | undefined
  /** For `modalRoutes`: shows the route over the page that it was reached from. */
  modal?: boolean | undefined
  /** For `scrollRestoration`: with `false`, the window stays where it is. */
  scroll?: boolean | undefined
}

/** The fields that the app has declared. `keyof` would lose them in the index signature. */
type OwnField = keyof { [Key in keyof RouteMeta as string extends Key ? never : Key]: true }

/** `meta` as a route declares it. A field that the app has declared keeps the app's type. */
export type DeclaredMeta<Route> = Register extends { strict: true }
  ? RouteMeta & Omit<PluginMeta<Route>, OwnField>
  : RouteMeta
