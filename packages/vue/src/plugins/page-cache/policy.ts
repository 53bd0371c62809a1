/** Reads `meta.keepAlive`: whether a page is kept, and which of its instances a route gets. */
import { routerError } from '@switchyard/core/diagnostics/report'
import type { Route, RouteRecord } from '@switchyard/core/types'
import type { OptionRule } from '../shared/options'

export type Policy = boolean | 'params' | 'history' | ((route: Route) => unknown)

export const policyRule: OptionRule = {
  expected: `true, false, 'params', 'history' or a function from route to key`,
  accepts: (value) =>
    ['boolean', 'function'].includes(typeof value) || value === 'params' || value === 'history',
}

/** A record's own, in both APIs: a child does not inherit it. */
export function declaredPolicy(record: RouteRecord): Policy | undefined {
  return (record.meta as { keepAlive?: Policy | null }).keepAlive ?? undefined
}

/** Nothing, if the page is not kept. `position` is that of the route's history entry. */
export function keyFor(
  policy: Policy,
  record: RouteRecord,
  route: Route,
  position: number,
): string | undefined {
  if (!policyRule.accepts(policy)) {
    throw routerError(
      'BAD_OPTION',
      'pageCache',
      `meta.keepAlive of ${record.path}`,
      policyRule.expected,
    )
  }
  const key =
    typeof policy === 'function'
      ? policy(route)
      : policy === 'params'
        ? paramsFor(record, route)
        : policy === 'history'
          ? position
          : policy
  return key == null || key === false ? undefined : JSON.stringify(key)
}

/** A parent stays one page while the params of its children change. `1` and `'1'` are one value. */
function paramsFor(record: RouteRecord, { params, matched }: Route): unknown {
  const namesIn = ({ path }: RouteRecord): string[] => path.match(/:\w+/g) ?? []
  const own = namesIn(record)
  const below = namesIn(matched[matched.length - 1]).filter((name) => !own.includes(name))
  return Object.keys(params)
    .filter((name) => !below.includes(':' + name) && (params[name] ?? '') !== '')
    .sort()
    .map((name) => [name, [params[name]].flat().map(String)])
}
