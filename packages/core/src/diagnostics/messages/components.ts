/** Messages about links, views and composables. */
export const components = {
  NO_ROUTER: (user: string) =>
    `${user} found no router. Call app.use(router) on Vue 3, or pass { router } to the root instance on Vue 2.`,
  GUARD_OUTSIDE_VIEW: () =>
    `onBeforeRouteLeave() and onBeforeRouteUpdate() found no page to guard. Call them in the setup of a component inside <router-view>.`,
  CACHE_PROP_ON_VIEW: (prop: string) =>
    `"${prop}" does nothing on <router-view>. Put it on the <keep-alive> around the view.`,
}
