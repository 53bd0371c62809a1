/** Routes as they were when a table took them. The app may change its own for the next router. */
import type { RouteConfig } from '../types'
import { isObject } from '../values'

type Fields = Record<string, unknown>

export interface Snapshot {
  /** Its `children` are still the app's own array. */
  config: RouteConfig
  children: Snapshot[]
  /** The key and the value of each field, and of each field inside those that a table reads. */
  facts: unknown[]
}

const NESTED = ['alias', 'components', 'pathToRegexpOptions']

/** The routes must be valid. */
export function takeSnapshots(routes: readonly RouteConfig[] = []): Snapshot[] {
  return routes.map((route) => {
    const config = Object.assign(Object.create(Object.getPrototypeOf(route)), route)
    for (const key of NESTED) {
      const value = config[key]
      if (isObject(value)) config[key] = Array.isArray(value) ? [...value] : { ...value }
    }
    const facts: unknown[] = []
    everyFact(route, (fact) => facts.push(fact))
    return { config, facts, children: takeSnapshots(route.children || []) }
  })
}

function everyFact(object: object, test: (fact: unknown) => unknown, isInner?: boolean): boolean {
  for (const key in object) {
    const value = (object as Fields)[key]
    if (!test(key) || !test(value)) return false
    const isNested = !isInner && isObject(value) && NESTED.includes(key)
    if (isNested && !everyFact(value, test, true)) return false
  }
  return true
}

export function areUnchanged(routes: readonly RouteConfig[], snapshots: Snapshot[]): boolean {
  return (
    routes.length === snapshots.length &&
    snapshots.every(({ facts, children }, at) => {
      const route = routes[at]
      let next = 0
      const isSame = everyFact(route, (fact) => fact === facts[next++]) && next === facts.length
      return isSame && (!route.children || areUnchanged(route.children, children))
    })
  )
}

/** Routes that make the same table. */
export function routesOf(snapshots: Snapshot[]): RouteConfig[] {
  return snapshots.map(({ config, children }) =>
    Object.assign(Object.create(config), { children: routesOf(children) }),
  )
}
