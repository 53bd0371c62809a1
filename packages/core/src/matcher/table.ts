import { warn } from '../diagnostics/report'
import type { RouteConfig, RouteName } from '../types'
import {
  createRelativeReader,
  draftEntries,
  withAncestors,
  type Entry,
  type TableDialect,
} from './entries'
import { matcherOf, toPattern, type Pattern } from './pattern'
import { matchPlainly } from './plain-match'
import { candidatesFor, createTree, descend, openAt } from './segment-tree'

/** Which routes give way when a new one has their name: none, those of earlier calls, or any. */
export type Displace = 'none' | 'earlier' | 'any'

export interface Match {
  entry: Entry
  /** From index 1, the still encoded value of each of the pattern's params. */
  values: (string | undefined)[]
}

/** The routes of one router, indexed by path and by name. */
export interface Table {
  /**
   * Adds all of the routes or, if one is bad, none. Returns the new entries. Under a parent that is
   * an alias, `originals` are the entries that the same routes have under the parent proper.
   */
  add(
    configs: readonly RouteConfig[],
    displace: Displace,
    parent?: Entry,
    originals?: Entry[],
  ): Entry[]
  /** Takes the entry's children and aliases with it. */
  remove(entry: Entry | undefined): void
  named(name: RouteName): Entry | undefined
  /** The best entry whose pattern matches. */
  match(path: string): Match | undefined
  /** Every entry that can match, the best first. */
  ranked(): Entry[]
  patternOf(entry: Entry): Pattern
}

/** Makes a table that holds some routes. */
export type FillTable = (
  dialect: TableDialect,
  routes: readonly RouteConfig[],
  displace: Displace,
) => Table

export const fillTable: FillTable = (dialect, routes, displace) => {
  const table = createTable(dialect)
  table.add(routes, displace)
  return table
}

export function createTable(dialect: TableDialect): Table {
  /** By `order`. Quicker to fill than a `Set`. */
  const entries: Record<number, Entry> = {}
  const names = new Map<RouteName, Entry>()
  const index = createTree<Entry>()
  const readRelative = createRelativeReader(dialect)
  let nextOrder = 0

  function add(
    configs: readonly RouteConfig[],
    displace: Displace,
    parent?: Entry,
    originals?: Entry[],
  ): Entry[] {
    const keepFrom = { none: 0, earlier: nextOrder, any: Infinity }[displace]
    const drafts = draftEntries(dialect, readRelative, configs, parent, originals)
    // Parents first.
    for (let at = drafts.length; at--;) {
      const { entry, above, shape } = drafts[at]
      entry.node = descend(above?.node ?? index, shape)
    }
    const added = drafts.map(({ entry }) => {
      const node = entry.node!
      entries[(entry.order = nextOrder++)] = entry
      // Most nodes have one item, and a first `push` would make room for seventeen.
      if (node.items.length) node.items.push(entry)
      else node.items = [entry]
      // A pattern that need only match the start of a path may stop anywhere, even within a segment.
      if (entry.options.end === false && node !== index.open) openAt(index).items.push(entry)
      if (entry.original) (entry.original.aliases ??= []).push(entry)
      return entry
    })
    // Only now, so that a route which gives way takes all of its aliases with it.
    for (const entry of added) if (!entry.original) claimName(entry, keepFrom)
    return added
  }

  function claimName(entry: Entry, keepFrom: number): void {
    const { name, path } = entry.record
    if (!name) return
    const holder = names.get(name)
    if (holder && holder.order < keepFrom && !withAncestors(entry).includes(holder)) {
      if (__DEV__) dialect.onDisplace?.(holder)
      remove(holder)
    }
    if (!holder || !names.has(name)) names.set(name, entry)
    else if (__DEV__) warn('DUPLICATE_NAME', String(name), path)
  }

  function remove(entry: Entry | undefined): void {
    if (!entry || entries[entry.order] !== entry) return
    delete entries[entry.order]
    const { record, node, parent, original, children = [], aliases = [] } = entry
    if (names.get(record.name!) === entry) names.delete(record.name!)
    for (const list of [node!.items, index.open?.items, parent?.children, original?.aliases]) {
      if (list?.includes(entry)) list.splice(list.indexOf(entry), 1)
    }
    for (const dependant of [...children, ...aliases]) remove(dependant)
  }

  function match(path: string): Match | undefined {
    let best: Match | undefined
    for (const { items } of candidatesFor(index, path)) {
      for (const entry of items) {
        if (best && dialect.compare(entry, best.entry) >= 0) continue
        const values = valuesOf(entry, path)
        if (values && dialect.isMatchable(entry)) best = { entry, values }
      }
    }
    return best
  }

  function valuesOf(entry: Entry, path: string): Match['values'] | null {
    const pattern = patternOf(entry)
    const { options } = entry
    return (
      matchPlainly(pattern.tokens, path, options) ??
      (pattern.matcher ??= matcherOf(pattern, options)).exec(path)
    )
  }

  function patternOf(entry: Entry): Pattern {
    const { record, options } = entry
    return (entry.pattern ??= toPattern(dialect.tokenize(record.path, options)))
  }

  return {
    add,
    remove,
    match,
    patternOf,
    named: (name) => names.get(name),
    ranked: () => Object.values(entries).filter(dialect.isMatchable).sort(dialect.compare),
  }
}
