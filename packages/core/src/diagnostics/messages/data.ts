/** Messages about loaders and typed queries. */
export const data = {
  MISSING_PLUGIN: (user: string, plugin: string) =>
    `${user} needs the ${plugin} plugin. Add ${plugin}() to the router's "plugins".`,
  NOT_A_LOADER: (where: string) =>
    `${where} was given something that is not a loader. Pass what defineLoader() returns, and do not call it. If it is undefined because two modules import each other, write load: () => [useData].`,
  LOADER_NOT_IN_ROUTE: (loader: string, path: string) =>
    `a component at "${path}" uses loader ${loader}, which that route does not run. Add it to the "load" of the route or of a parent.`,
  LOADER_CYCLE: (cycle: string) =>
    `these loaders wait for each other: ${cycle}. Remove one get(), or move what they share to a third loader.`,
  HYDRATE_TOO_LATE: () =>
    `hydrate() was called after the first page's loaders had started. Call it before you install the router, or straight after.`,
  ASYNC_SCHEMA: (field: string) =>
    `the schema of the query field "${field}" is asynchronous, and a query is read at once. Use a synchronous schema, and do the rest in a loader.`,
}
