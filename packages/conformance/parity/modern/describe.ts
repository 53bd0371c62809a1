import type { RouteLocationNormalizedGeneric, RouteRecordNormalized } from 'vue-router5'

/** Each route's `meta.id` tells records with the same path apart. */
export function describeRecord({ meta, path, aliasOf }: RouteRecordNormalized): string {
  return `${meta.id} ${path}${aliasOf ? ` for ${aliasOf.path}` : ''}`
}

export function describeRoute(route: RouteLocationNormalizedGeneric): Record<string, unknown> {
  const { name, path, fullPath, params, query, hash, meta, matched, redirectedFrom } = route
  return {
    name,
    path,
    fullPath,
    href: Reflect.get(route, 'href'),
    params: { ...params },
    query: { ...query },
    hash,
    meta: { ...meta },
    matched: matched.map(describeRecord),
    redirectedFrom: redirectedFrom?.fullPath,
  }
}
