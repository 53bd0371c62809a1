/** Messages about loaders and typed queries. */
export const data = {
  MISSING_PLUGIN: (user: string, plugin: string) =>
    `${user} needs the ${plugin} plugin. Add ${plugin}() to the router's "plugins".`,
  NOT_A_LOADER: (where: string) =>
    `${where} was given something that is not a loader. If it is a function that fetches data, wrap it in defineLoader(). List the result, and do not call it: load: [useData]. If it is undefined because two modules import each other, write load: () => [useData].`,
  LOADER_NOT_IN_ROUTE: (loader: string, path: string) =>
    `a component at "${path}" uses loader ${loader}, which that route does not run. Add it to the "load" of the route or of a parent.`,
  LOADER_CYCLE: (cycle: string) =>
    `these loaders wait for each other: ${cycle}. Remove one get(), or move what they share to a third loader.`,
  LOADER_FAILED: (path: string) =>
    `loading "${path}" failed with the error that follows. Production builds do not log this: pass loaders({ onError }) to report it.`,
  NO_ERROR_VIEW: (path: string) =>
    `a loader found nothing at "${path}", and no view can say so. Give the route or a parent an "error" component. notFound() does not go on to a catch-all route.`,
  LAZY_VIEW: (source: string) =>
    `a route's "pending" or "error" gives a promise: ${source}. Import the component at the top of the file and pass it, since it must show when the network is slow or down.`,
  HYDRATE_TOO_LATE: () =>
    `hydrate() was called after the first page's loaders had started. Call it before you install the router, or straight after.`,
  ASYNC_SCHEMA: (field: string) =>
    `the schema of the query field "${field}" is asynchronous, and a query is read at once. Use a synchronous schema, and do the rest in a loader.`,
}
