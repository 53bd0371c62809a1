import type { Route, RouteRecord, RouteRecordPublic } from 'vue-router3'

/** Routes and records as plain data that two routers can agree on. */

export function describeRecord(record: RouteRecord | RouteRecordPublic): object {
  return {
    path: record.path,
    name: record.name,
    meta: { ...record.meta },
    parent: (record as RouteRecord).parent?.path,
    redirect: typeof record.redirect === 'function' ? 'function' : record.redirect,
    views: Object.keys(record.components),
  }
}

/** Vue gives the arrays that it observes a prototype of its own, or a proxy. */
const plain = (values: object): object =>
  Object.fromEntries(
    Object.entries(values).map(([key, value]) => [key, Array.isArray(value) ? [...value] : value]),
  )

export function describeRoute(route: Route): object {
  const { path, fullPath, name, hash, redirectedFrom } = route
  return {
    matched: route.matched.map(describeRecord),
    ...{ path, fullPath, hash, redirectedFrom },
    // With no match, the oracle says `null` or, behind an alias, `undefined`.
    name: route.matched.length ? name : (name ?? null),
    params: plain(route.params),
    query: plain(route.query),
    meta: { ...route.meta },
  }
}

/** A route in one line, for the log of events. */
export const brief = (route: Route): string =>
  `${route.fullPath}<${route.matched.map(({ path }) => path).join(' ')}>`
