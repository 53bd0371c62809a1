/**
 * What each code means: what went wrong, where, and what to do. Only development builds refer to
 * this table, so production bundles drop it.
 */
export const messages = {
  // The route table
  BAD_ROUTES: (where: string) => `${where} must be an array of routes.`,
  BAD_ROUTE: (route: string) =>
    `route ${route} has no path, or an alias that is not a string. Give it { path: '/...' }.`,
  BAD_PATTERN: (path: string, reason: string) =>
    `the path "${path}" is not a valid pattern (${reason}). Fix it, or escape literal characters with a backslash.`,
  ROUTE_CYCLE: (route: string) =>
    `route ${route} is among its own children. Remove it from "children".`,
  ROUTES_TOO_DEEP: (route: string, limit: number) =>
    `route ${route} is nested more than ${limit} levels deep. Flatten the table.`,
  DUPLICATE_NAME: (name: string, path: string) =>
    `the name "${name}" is taken, so it does not lead to ${path}. Give each route its own name.`,
  NAME_OF_ANCESTOR: (route: string) =>
    `route ${route} has the name of a route that it is nested in. Give each route its own name.`,
  UNKNOWN_PARENT: (name: string) =>
    `there is no route named "${name}" to add a child to. Add the parent first.`,
  NO_LEADING_SLASH: (path: string) =>
    `the top-level path "${path}" matches no URL. Write "/${path}".`,
  BAD_COMPONENT: (path: string, view: string) =>
    `the view "${view}" of route ${path} is not a component. Pass a component or () => import(...).`,

  // Locations
  BAD_LOCATION: (value: string) =>
    `cannot navigate to ${value}. Pass a string, or an object with a path or a name.`,
  URL_TOO_LONG: (limit: string) =>
    `the URL is longer than the limit of ${limit}. Keep large data out of the URL.`,
  UNKNOWN_NAME: (name: string) =>
    `there is no route named "${name}". Check the spelling, or add the route first.`,
  NO_MATCH: (path: string) =>
    `no route matches "${path}". Add a route for it, or a catch-all route.`,
  PARAMS_WITH_PATH: (path: string) =>
    `"params" is ignored beside the path "${path}". Use { name, params }, or put the values in the path.`,
  PARAMS_WITHOUT_ROUTE: () =>
    `a location with only "params" needs a current route to apply them to. Add a name.`,
  MISSING_PARAM: (route: string, param: string) =>
    `route ${route} needs the param "${param}". Pass { params: { ${param} } }.`,
  BAD_PARAM: (route: string, param: string, value: string) =>
    `route ${route} does not accept ${value} for the param "${param}". Pass a value that fits its pattern.`,
  STRAY_PARAM: (route: string, param: string) =>
    `route ${route} has no param "${param}", so the value is dropped. Pass it in "query" or "state".`,
  BAD_QUERY: (search: string, reason: string) =>
    `parseQuery threw on "${search}" (${reason}), so the query is empty. Make it accept any text.`,

  // Navigation
  BAD_REDIRECT: (path: string) =>
    `the redirect of route ${path} leads nowhere. Give a string, or an object with a path or a name.`,
  REDIRECT_LOOP: (limit: number, loop: string) =>
    `gave up after ${limit} redirects: ${loop}. Let one of these routes through its guards.`,
  NEXT_NOT_CALLED: (guard: string, path: string) =>
    `the guard ${guard} has not called next(), so the navigation to "${path}" still waits. Call next() on every branch.`,
  NOTHING_TO_LOAD: (path: string) =>
    `"${path}" only redirects, or matches no route, so it has no components. Load the route that it leads to.`,
  LOAD_FAILED: (path: string, view: string, reason: string) =>
    `the lazy view "${view}" of route ${path} did not load (${reason}). Its function must give a component, as () => import(...) does.`,

  // Set-up and components
  BAD_ARGUMENT: (callee: string, expected: string) =>
    `${callee} cannot use what it was given. Pass ${expected}.`,
  NO_HISTORY: (callee: string) =>
    `${callee}() needs a history. Pass { history: createWebHistory() }.`,
  BAD_MODE: (mode: string) => `there is no mode "${mode}". Use "hash", "history" or "abstract".`,
  NO_ROUTER: (user: string) =>
    `${user} found no router. Call app.use(router) on Vue 3, or pass { router } to the root instance on Vue 2.`,
  GUARD_OUTSIDE_VIEW: () =>
    `onBeforeRouteLeave() and onBeforeRouteUpdate() found no page to guard. Call them in the setup of a component inside <router-view>.`,
  CACHE_PROP_ON_VIEW: (prop: string) =>
    `"${prop}" does nothing on <router-view>. Put it on the <keep-alive> around the view.`,
  BAD_PLUGINS: () =>
    `"plugins" must be an array of plugins. Call each one: plugins: [pageCache()], not [pageCache].`,
  BAD_OPTION: (plugin: string, option: string, expected: string) =>
    `${plugin} cannot use ${option}. Pass ${expected}.`,
  UNKNOWN_OPTION: (plugin: string, option: string, known: string) =>
    `${plugin} has no option "${option}". ${known ? `Its options are: ${known}.` : 'It takes none.'}`,
  PLUGIN_REUSED: (plugin: string) =>
    `a router takes one ${plugin}, and a ${plugin} serves one router. Call ${plugin}() once for each router.`,
  NO_KEEP_ALIVE: (path: string) =>
    `route ${path} has meta.keepAlive, but its view has no <keep-alive>, so nothing is kept. Write <keep-alive><router-view /></keep-alive>.`,
  CACHE_FILTERED: () =>
    `pageCache decides what a <keep-alive> around a view keeps. Take its "include" and "exclude" off, and use meta.keepAlive.`,
  BAD_SCROLL_TARGET: (selector: string) =>
    `scrollBehavior asked for "${selector}", which selects no element. Check the selector, or return a promise that waits for the element.`,
}
