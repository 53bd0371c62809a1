import type { Route } from 'vue-router3'
import type { Location } from '../scenario'

const holding = (facts: Record<string, unknown>): string[] =>
  Object.keys(facts).filter((fact) => facts[fact])

/** What kind of lookup led from one route to another. */
export function notesOnRoute(to: Location, from: Route, route: Route): string[] {
  const { name, path, params } = typeof to === 'string' ? { name: '', path: to, params: null } : to
  const leaf = route.matched.at(-1)
  const values = Object.values(route.params)
  return holding({
    'no match': !leaf,
    nested: route.matched.length > 1,
    'by name': name && leaf,
    'params only': params && !name && !path && from.matched.length,
    relative: path && /^[^/?#]/.test(path) && leaf,
    redirect: route.redirectedFrom,
    alias: leaf && !leaf.regex?.test(route.path),
    wildcard: 'pathMatch' in route.params,
    'several params': values.length > 1,
    'absent param': values.includes(undefined as never),
    'encoded param': values.length && route.path.includes('%'),
    'repeated query key': Object.values(route.query).some(Array.isArray),
    hash: route.hash,
  })
}

/** The marks that the oracle has left since it was last asked. */
export const takeMarks = (router: object): string[] => Reflect.get(router, 'marks')?.splice(0) ?? []
