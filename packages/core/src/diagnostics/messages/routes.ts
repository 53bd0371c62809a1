/** Messages about a route table. */
export const routes = {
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
  DUPLICATE_PARAM: (route: string, param: string) =>
    `route ${route} has the param "${param}" twice, so only the last value is kept. Rename one of them.`,
  ALIAS_PARAMS: (alias: string, route: string, param: string) =>
    `the alias ${alias} and its route ${route} differ in the param "${param}". Give both the same params.`,
  CHILD_PARAMS: (child: string, parent: string, param: string) =>
    `the absolute path ${child} lacks the param "${param}" of its parent ${parent}. Add the param, spelled the same way.`,
  UNNAMED_DEFAULT_CHILD: (route: string) =>
    `route ${route} has a default child with no name, which a navigation by that name does not show. Move the name to the child.`,
  ASYNC_COMPONENT: (path: string, view: string) =>
    `the view "${view}" of route ${path} comes from defineAsyncComponent(), so navigation does not wait for it. Pass () => import(...) itself.`,
  PROMISE_COMPONENT: (path: string, view: string) =>
    `the view "${view}" of route ${path} is a promise, so it loads at once. Write () => import(...), not import(...).`,
  BAD_COMPONENT: (path: string, view: string) =>
    `the view "${view}" of route ${path} is not a component. Pass a component or () => import(...).`,
}
