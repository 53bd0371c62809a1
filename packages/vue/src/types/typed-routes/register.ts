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
 * that both APIs share, such as that of `this.$route`, the exact shape of yours. `context` is the
 * type of what loaders get under that name. `strict: true` also checks literal paths, the keys of
 * routes, and the `meta` fields that the plugins read.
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
export type ByApi<Classic, Modern, Unknown = Modern> = Register extends { api: 'classic' }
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

/**
 * What the main entry wants on a Vue 2 instance. Both entries share one augmentation of Vue 2,
 * because two that disagreed would be an error in an app that imports both.
 */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- the augmentation uses it
export interface MainEntryTypes<Instance> {}

/** The type of something on a component: the app's choice, the main entry's, or else `Classic`. */
export type OnVue2<Key extends string, Classic, Instance = unknown> = Configured<
  Key,
  Key extends keyof MainEntryTypes<Instance> ? MainEntryTypes<Instance>[Key] : Classic
>
