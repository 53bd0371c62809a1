/* eslint-disable @typescript-eslint/no-empty-object-type -- open to augmentation */

/**
 * Tells the compiler about the app's routes, so that it checks their names and params:
 *
 * ```ts
 * declare module 'vue-switchyard' {
 *   interface Register { routes: typeof routes }
 * }
 * ```
 *
 * `routes` comes from `defineRoutes`. Add `api: 'classic'` or `api: 'modern'` to give the types
 * that both APIs share, such as that of `this.$route`, the exact shape of yours.
 */
export interface Register {}

/**
 * Overrides types, as in vue-router 4 and 5. Its keys are `RouteNamedMap`, `Router`, `$route`,
 * `$router`, `beforeRouteEnter`, `beforeRouteUpdate`, `beforeRouteLeave`, `RouterLink` and
 * `RouterView`.
 */
export interface TypesConfig {}

/** What {@link TypesConfig} has under a key, or else `Default`. */
export type Configured<Key extends string, Default> = Key extends keyof TypesConfig
  ? TypesConfig[Key]
  : Default

/** Chooses by the API that the app has registered. */
export type ByApi<Classic, Modern, Unknown> = Register extends { api: 'classic' }
  ? Classic
  : Register extends { api: 'modern' }
    ? Modern
    : Unknown

/** Whether routes are typed. It looks at keys alone, so the routes' own type may depend on it. */
export type HasTypedRoutes = 'routes' extends keyof Register
  ? true
  : 'RouteNamedMap' extends keyof TypesConfig
    ? true
    : false
