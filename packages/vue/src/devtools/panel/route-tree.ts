/** The route table as a tree, and the filter on it. */
import { quietly } from '@switchyard/core/diagnostics/report'
import { parents } from '@switchyard/core/dialects/modern/records'
import { locationOfHref } from '@switchyard/core/history/href'
import { CONFIG } from '@switchyard/core/matcher/config-key'
import type { Route, RouteRecord } from '@switchyard/core/types'
import type { Binding } from '../../runtime/binding'
import { hasLazy } from '../trace/lazy-components'
import type { Item } from './item'
import { tag } from './panel'
import { describeRecord } from './values'

/** By parent. The top level is under `undefined`. */
type Children = Map<RouteRecord | undefined, RouteRecord[]>

const ids = /* @__PURE__ */ new WeakMap<RouteRecord, string>()
let count = 0

/** Paths and names are not unique. */
function idOf(record: RouteRecord): string {
  if (!ids.has(record)) ids.set(record, `route:${++count}`)
  return ids.get(record)!
}

function childrenByParent(records: RouteRecord[]): Children {
  // A production build does not note a modern record's parent, so there go by what was declared.
  const declared = new Map(
    records
      .filter(({ aliasOf }) => !aliasOf)
      .flatMap(
        (record) => record[CONFIG]?.children?.map((child) => [child, record] as const) ?? [],
      ),
  )
  const parentOf = (record: RouteRecord): RouteRecord | undefined => {
    if ('parent' in record) return record.parent as RouteRecord | undefined
    return __DEV__ ? parents.get(record) : declared.get(record[CONFIG]!)
  }
  const children: Children = new Map()
  // It grows on the way: a route that only groups others is not among the router's own.
  const all = new Set(records)
  for (const record of all) {
    const parent = parentOf(record)
    if (parent) all.add(parent)
    if (!children.has(parent)) children.set(parent, [])
    children.get(parent)!.push(record)
  }
  return children
}

/** Where the filter leads, if it is a path or a URL of this app. */
function routeOf({ router, core, api }: Binding, filter: string): Route | undefined {
  const to =
    filter[0] === '/' ? filter : /^(https?:|#)/.test(filter) && locationOfHref(core.history, filter)
  try {
    return to ? quietly(() => api.link.resolve(router, { to }, core.route).route) : undefined
  } catch {
    // Half of a URL is no mistake: it is still being typed.
  }
}

export function routeItems(binding: Binding, filter: string): Item[] {
  const records = (binding.router as object as { getRoutes(): RouteRecord[] }).getRoutes()
  const children = childrenByParent(records)
  const { route, behind } = binding.core
  const target = routeOf(binding, filter)?.matched.slice(-1)[0]
  const text = filter.toLowerCase()

  const isWanted = (record: RouteRecord): boolean =>
    record === target ||
    [record.path, String(record.name ?? '')].some((own) => own.toLowerCase().includes(text))

  function tagsOf(record: RouteRecord): Item['tags'] {
    const isAlias = record.aliasOf || (record as { matchAs?: string }).matchAs
    return [
      record.name && tag(String(record.name), 'purple'),
      route.matched.includes(record) && tag('active', 'blue'),
      route.matched[route.matched.length - 1] === record && tag('exact', 'green'),
      behind?.route.matched.includes(record) && tag('behind', 'blue'),
      record === target && tag('match', 'amber'),
      isAlias && tag('alias', 'grey'),
      record.redirect && tag('redirect', 'grey'),
      hasLazy(record) && tag('lazy', 'grey'),
    ].filter(Boolean) as Item['tags']
  }

  function itemsUnder(parent?: RouteRecord): Item[] {
    const own = (children.get(parent) ?? []).sort((a, b) => a.path.localeCompare(b.path))
    return own.flatMap((record) => {
      const inner = itemsUnder(record)
      if (!inner.length && !isWanted(record)) return []
      return {
        id: idOf(record),
        label: record.path || '/',
        tags: tagsOf(record),
        children: inner,
        details: () => ({
          Route: { ...describeRecord(record), rank: records.indexOf(record) + 1 || undefined },
        }),
      }
    })
  }
  return itemsUnder()
}
