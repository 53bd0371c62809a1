/** What to use where there is no component. */
function outsideSetup(user: string): string {
  if (user === 'a query') return '. In a loader or a guard, use its .parse(query)'
  if (user.startsWith('loader ')) return '. In another loader, use get(loader)'
  return /^useRouter?\(/.test(user) ? ', or import your router instead' : ''
}

/** Messages about links, views and composables. */
export const components = {
  NO_ROUTER: (user: string) =>
    `${user} found no router. Call app.use(router) on Vue 3, or pass { router } to the root instance on Vue 2.`,
  OUTSIDE_SETUP: (user: string) =>
    `${user} was called outside setup(), where it cannot find the router. Call it in setup() before any await${outsideSetup(user)}.`,
  WRONG_ENTRY: (entry: string, version: string) =>
    `"vue-switchyard/${entry}" does not run on Vue ${version}. Import from "vue-switchyard", or correct the bundler's alias.`,
  VUE_TOO_OLD: (entry: string) =>
    `the main entry needs Vue 2.7 or later. On Vue 2.6, import from "${entry}". If the package is installed as vue-router, give the bundler the alias { 'vue-router$': 'vue-router/vue2' }.`,
  UNKNOWN_VUE: (field: string) =>
    `this version of Vue has no internal "${field}", so views and links in cached pages keep following the route, and wrappers around <router-view> need its v-slot form. Update this package.`,
  GUARD_OUTSIDE_VIEW: () =>
    `onBeforeRouteLeave() and onBeforeRouteUpdate() found no page to guard. Call them in the setup of a component inside <router-view>.`,
  CACHE_PROP_ON_VIEW: (prop: string) =>
    `"${prop}" does nothing on <router-view>. Put it on the <keep-alive> around the view.`,
}
