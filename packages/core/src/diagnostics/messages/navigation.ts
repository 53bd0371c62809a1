/** Messages about locations and navigations. */
export const navigation = {
  BAD_LOCATION: (value: string) =>
    `cannot navigate to ${value}. Pass a string, or an object with a path or a name.`,
  URL_TOO_LONG: (limit: string) =>
    `the URL is longer than the limit of ${limit}. Keep large data out of the URL.`,
  URL_REFUSED: (url: string) =>
    `the browser does not let this page change its URL to ${url}. In a file, or a srcdoc or sandboxed frame, use a hash or memory history.`,
  BAD_STATE: (reason: string) =>
    `the browser cannot store the location's "state" (${reason}). Pass plain data: no functions, and toRaw() of a reactive object.`,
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
  BAD_REDIRECT: (path: string) =>
    `the redirect of route ${path} leads nowhere. Give a string, or an object with a path or a name.`,
  REDIRECT_LOOP: (limit: number, loop: string) =>
    `gave up after ${limit} redirects: ${loop}. Let one of these routes through its guards.`,
  NEXT_NOT_CALLED: (guard: string, path: string) =>
    `the guard ${guard} has not called next(), so the navigation to "${path}" still waits. Call next() on every branch.`,
  NEXT_CALLED_TWICE: (guard: string, path: string) =>
    `the guard ${guard} called next() more than once on the way to "${path}", and only the first call counts. Return after each call.`,
  NOTHING_TO_LOAD: (path: string) =>
    `"${path}" only redirects, or matches no route, so it has no components. Load the route that it leads to.`,
  LOAD_FAILED: (path: string, view: string, reason: string) =>
    `the lazy view "${view}" of route ${path} did not load (${reason}). Its function must give a component, as () => import(...) does.`,
  BAD_SCROLL_TARGET: (selector: string) =>
    `scrollBehavior asked for "${selector}", which selects no element. Check the selector, or return a promise that waits for the element.`,
}
