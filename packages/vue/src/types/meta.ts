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
