import { warn } from '../diagnostics/report'
import type { RouteConfig, RouteName } from '../types'
import { draftEntries, lineageOf, type Entry, type TableDialect } from './entries'
import { compilePattern, type Pattern } from './pattern'
import { bucketFor, visitCandidates, type SegmentTree } from './segment-tree'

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
  isEmpty(): boolean
  /** Every entry that can match, the best first. */
  ranked(): Entry[]
  patternOf(entry: Entry): Pattern
}

export function createTable(dialect: TableDialect): Table {
  const entries = new Set<Entry>()
  const names = new Map<RouteName, Entry>()
  const byPath = new Map<string, Entry[]>()
  const index: SegmentTree<Entry> = {}
  let nextOrder = 0

  function add(
    configs: readonly RouteConfig[],
    displace: Displace,
    parent?: Entry,
    originals?: Entry[],
  ): Entry[] {
    const keepFrom = { none: 0, earlier: nextOrder, any: Infinity }[displace]
    const added = draftEntries(dialect, configs, parent, originals).map(({ entry, tokens }) => {
      entry.order = nextOrder++
      entry.bucket = bucketFor(index, tokens, entry.options.end !== false)
      entry.bucket.push(entry)
      entries.add(entry)
      const { path } = entry.record
      if (dialect.firstOwnsPath && !byPath.get(path)?.push(entry)) byPath.set(path, [entry])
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
    if (holder && holder.order < keepFrom && !lineageOf(entry).includes(holder)) remove(holder)
    if (!names.has(name)) names.set(name, entry)
    else if (__DEV__) warn('DUPLICATE_NAME', String(name), path)
  }

  function remove(entry: Entry | undefined): void {
    if (!entry || !entries.delete(entry)) return
    const { record, bucket, parent, original, children = [], aliases = [] } = entry
    if (names.get(record.name!) === entry) names.delete(record.name!)
    for (const list of [bucket, byPath.get(record.path), parent?.children, original?.aliases]) {
      if (list?.includes(entry)) list.splice(list.indexOf(entry), 1)
    }
    if (!byPath.get(record.path)?.length) byPath.delete(record.path)
    for (const dependant of [...children, ...aliases]) remove(dependant)
  }

  function canMatch(entry: Entry): boolean {
    const owner = byPath.get(entry.record.path)?.[0] ?? entry
    return owner === entry && dialect.isMatchable?.(entry) !== false
  }

  function match(path: string): Match | undefined {
    let best: Match | undefined
    visitCandidates(index, path, (entry) => {
      if (best && dialect.compare(entry, best.entry) >= 0) return
      const values = patternOf(entry).match(path)
      if (values && canMatch(entry)) best = { entry, values }
    })
    return best
  }

  function patternOf(entry: Entry): Pattern {
    const { record, options } = entry
    return (entry.pattern ??= compilePattern(dialect.tokenize(record.path, options), options))
  }

  return {
    add,
    remove,
    match,
    patternOf,
    named: (name) => names.get(name),
    isEmpty: () => !entries.size,
    ranked: () => [...entries].filter(canMatch).sort(dialect.compare),
  }
}
