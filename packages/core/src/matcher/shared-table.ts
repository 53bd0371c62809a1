/**
 * A server makes a router for each request, all from one array of routes. The index and the compiled
 * patterns depend on that array alone, so those routers share one table that nobody changes. Records
 * hold a router's state, so each router makes its own, and only for the routes that it meets.
 */
import { quietly } from '../diagnostics/report'
import type { RouteConfig } from '../types'
import type { Entry, TableDialect } from './entries'
import { areUnchanged, routesOf, takeSnapshots, type Snapshot } from './snapshot'
import { createTable, fillTable, type Displace, type FillTable, type Table } from './table'

interface Shared {
  /** The router's options that change how patterns match. */
  key: string
  snapshots: Snapshot[]
  table: Table
  /** Both by `order`: the entry, and what its record is made from. */
  entries: Entry[]
  sources: [config: RouteConfig, path: string][]
}

/** An array that has served only one router has no value here. */
const byRoutes = /* @__PURE__ */ new WeakMap<object, Shared | undefined>()

/** Leaves out `onDisplace`, which belongs to one router. */
function share(
  { onDisplace: _, ...dialect }: TableDialect,
  routes: readonly RouteConfig[],
  displace: Displace,
  key: string,
): Shared {
  const made = new Map<object, [RouteConfig, string]>()
  const table = createTable({
    ...dialect,
    createRecord(config, path, ...relatives) {
      const record = dialect.createRecord(config, path, ...relatives)
      made.set(record, [config, path])
      return record
    },
  })
  const entries = table.add(routes, displace)
  const snapshots = takeSnapshots(routes)
  const copies = new Map<RouteConfig, RouteConfig>()
  const pair = (configs: readonly RouteConfig[], taken: Snapshot[]): void =>
    taken.forEach(({ config, children }, at) => {
      copies.set(configs[at], config)
      pair(configs[at].children!, children)
    })
  pair(routes, snapshots)
  const sources = entries.map(({ record }): Shared['sources'][number] => {
    const [config, path] = made.get(record)!
    return [copies.get(config)!, path]
  })
  return { key, snapshots, table, entries, sources }
}

export const fillSharedTable: FillTable = (dialect, routes, displace) => {
  if (typeof document !== 'undefined' || !byRoutes.has(routes)) {
    const table = fillTable(dialect, routes, displace)
    byRoutes.set(routes, undefined)
    return table
  }
  const key = JSON.stringify(dialect.optionsOf({ path: '' }, ''))
  let shared = byRoutes.get(routes)
  if (shared?.key !== key || !areUnchanged(routes, shared.snapshots)) {
    byRoutes.set(routes, (shared = share(dialect, routes, displace, key)))
  }
  return borrow(shared, dialect, displace)
}

/** One router's table. It reads the shared one until it is changed or listed. */
function borrow(shared: Shared, dialect: TableDialect, displace: Displace): Table {
  const borrowed = new Map<Entry, Entry>()
  let own: { table: Table; entries: Entry[] } | undefined

  /** A shared entry, with this router's record. */
  function copy<E extends Entry | undefined>(entry: E): E {
    if (entry && !borrowed.has(entry)) {
      const [parent, original] = [copy(entry.parent), copy(entry.original)]
      const record = dialect.createRecord(...shared.sources[entry.order], parent, original)
      borrowed.set(entry, { ...entry, record, parent, original, records: undefined })
    }
    return borrowed.get(entry!) as E
  }

  function ownTable(): Table {
    if (!own) {
      const table = createTable(dialect)
      const entries = quietly(() => table.add(routesOf(shared.snapshots), displace))
      // The same routes give the same order. The records that are in use by now must stay.
      for (const entry of entries) entry.record = copy(shared.entries[entry.order]).record
      own = { table, entries }
    }
    return own.table
  }

  /** For an entry that was given out before the router had a table of its own. */
  const adopt = (entry: Entry | undefined): Entry | undefined =>
    entry && (own!.entries[entry.order] ?? entry)

  return {
    add: (configs, displace, parent, originals) =>
      ownTable().add(configs, displace, adopt(parent), originals),
    remove: (entry) => ownTable().remove(adopt(entry)),
    ranked: () => ownTable().ranked(),
    named: (name) => (own ? own.table.named(name) : copy(shared.table.named(name))),
    patternOf: (entry) => shared.table.patternOf(shared.entries[entry.order] ?? entry),
    match(path) {
      if (own) return own.table.match(path)
      const match = shared.table.match(path)
      return match && { entry: copy(match.entry), values: match.values }
    },
  }
}
