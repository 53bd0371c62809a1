/** Development only: lets what is kept for a record outlive a hot update of the route table. */
import type { RouteRecord } from '../types'

/** The records that had the same path and name in earlier tables, the latest first. */
export const predecessors = /* @__PURE__ */ new WeakMap<RouteRecord, RouteRecord[]>()

/** The predecessors that showed the same components. Ask once the lazy ones have loaded. */
export function sameBeforeHotUpdate(record: RouteRecord): RouteRecord[] {
  const views = Object.entries(record.components ?? {})
  return (predecessors.get(record) ?? []).filter((old) =>
    views.every(([view, component]) => old.components?.[view] === component),
  )
}
