/** Messages about plugins. */
export const plugins = {
  BAD_PLUGINS: () =>
    `"plugins" must be an array of plugins. Call each plugin's function: write [name()], not [name].`,
  BAD_OPTION: (plugin: string, option: string, expected: string) =>
    `${plugin} cannot use ${option}. Pass ${expected}.`,
  UNKNOWN_OPTION: (plugin: string, option: string, known: string) =>
    `${plugin} has no option "${option}". ${known ? `Its options are: ${known}.` : 'It takes none.'}`,
  PLUGIN_REUSED: (plugin: string) =>
    `a router takes one ${plugin}, and a ${plugin} serves one router. Call ${plugin}() once for each router. To reset the routes, as on logout, call router.setRoutes(routes) and make no second router.`,
  NO_ROUTER_MODAL: (path: string) =>
    `"${path}" has meta.modal, but no <RouterModal> is mounted, so it shows as a full page. Put <RouterModal /> beside the app's <router-view />.`,
  NO_KEEP_ALIVE: (path: string) =>
    `route ${path} has meta.keepAlive, but its view has no <keep-alive>, so nothing is kept. Write <keep-alive><router-view /></keep-alive>.`,
  CACHE_FILTERED: () =>
    `pageCache decides what a <keep-alive> around a view keeps. Take its "include" and "exclude" off, and use meta.keepAlive.`,
}
