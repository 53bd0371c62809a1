/** Decides, as each navigation arrives, which pages are kept and which go. It knows no Vue. */
import { sameBeforeHotUpdate } from '@switchyard/core/navigation/predecessors'
import type { Route, RouteRecord } from '@switchyard/core/types'
import { isSameAddress } from '@switchyard/core/url/parts'
import type { PluginContext, PluginNavigation } from '../define'
import { declaredPolicy, keyFor, type Policy } from './policy'

export interface ShallowRef<T> {
  value: T
}

/** One kept page: the instances that fill a record's views for one key. */
export interface CacheEntry {
  /** The same whenever the same page is asked for: its record and key, after those of its parents. */
  readonly id: string
  /** Never used twice, so that a page which is asked for again after eviction starts afresh. */
  readonly serial: string
  readonly level: number
  readonly record: RouteRecord
  readonly policy: Policy
  /** The route that it last showed, and that route's place in the history. */
  route: Route
  position: number
  /** Its instances must go. */
  isDropped?: boolean
  /** Its view has no `<keep-alive>`, so it is an ordinary page after all. */
  hasNoKeepAlive?: boolean
}

type Arrival = Pick<PluginNavigation, 'to' | 'from' | 'move'>

export interface Store {
  /** In the order in which they were opened. */
  readonly listed: ShallowRef<CacheEntry[]>
  /** By level, for a route that has been shown. */
  entriesAt(route: Route): (CacheEntry | undefined)[]
  /** For a view that was given its route, which may be a copy: the entry that last showed its URL. */
  find(route: Route, level: number): CacheEntry | undefined
  /** Changes when a page at that level is dropped or reloaded. */
  changesAt(level: number): ShallowRef<number>
  /** How often `reload` has remounted the pages at that level that are not kept. */
  reloadsAt(level: number): number
  /** Gives what the app's key functions threw. Their pages are not kept. */
  arrive(navigation: Arrival): unknown[]
  evict(test: (entry: CacheEntry) => boolean): void
  /** A test for the entries that a route would show. With `'history'`, those of its URL. */
  shownBy(route: Route): (entry: CacheEntry) => boolean
  reload(): void
  /** Unmounts an entry's instances. It stays listed, and mounts afresh when it is next shown. */
  renew(entry: CacheEntry): void
  /** Makes the views at a level render again. */
  notify(level: number): void
}

export interface StoreOptions {
  fallback: Policy
  max: number
  /** Whether the view of a record has shown that no `<keep-alive>` is around it. */
  isUnwrapped(record: RouteRecord, level: number): boolean
  onDrop(entry: CacheEntry): void
}

export function createStore({ shallowRef }: PluginContext, options: StoreOptions): Store {
  /** By id, the least recently used first. */
  const kept = new Map<string, CacheEntry>()
  const byRoute = new WeakMap<Route, (CacheEntry | undefined)[]>()
  const recordIds = new WeakMap<RouteRecord, number>()
  const changes: ShallowRef<number>[] = []
  const reloads: number[] = []
  const listed = shallowRef<CacheEntry[]>([])
  let list: CacheEntry[] = []
  let shown: (CacheEntry | undefined)[] = []
  let counter = 0

  const changesAt = (level: number): ShallowRef<number> => (changes[level] ??= shallowRef(0))
  const notify = (level: number): void => void (changesAt(level).value = ++counter)
  const isKept = (entry: CacheEntry): boolean => kept.get(entry.id) === entry

  function idOf(record: RouteRecord): number {
    const original = record.aliasOf ?? record
    if (!recordIds.has(original)) {
      const earlier = __DEV__ && sameBeforeHotUpdate(original).find((old) => recordIds.has(old))
      recordIds.set(original, earlier ? recordIds.get(earlier)! : ++counter)
    }
    return recordIds.get(original)!
  }

  function drop(entry: CacheEntry): void {
    entry.isDropped = true
    notify(entry.level)
    options.onDrop(entry)
  }

  /** An active page stays until it is left. */
  function evict(test: (entry: CacheEntry) => boolean): void {
    for (const entry of list.filter(isKept).filter(test)) {
      kept.delete(entry.id)
      if (!shown.includes(entry)) drop(entry)
    }
    listed.value = list = list.filter(isKept)
  }

  function entriesFor(
    route: Route,
    position: number,
    errors: unknown[],
  ): (CacheEntry | undefined)[] {
    let id = ''
    return route.matched
      .filter((record) => record.components)
      .map((record, level) => {
        const policy = declaredPolicy(record) ?? options.fallback
        let key: string | undefined
        try {
          key = keyFor(policy, record, route, position)
        } catch (error) {
          errors.push(error)
        }
        if (key === undefined) return
        id += `/${idOf(record)}:${key}`
        if (options.isUnwrapped(record, level)) return
        const known = shown[level]?.id === id ? shown[level] : kept.get(id)
        return known
          ? Object.assign(known, { route, position })
          : open({ id, level, record, policy, route, position })
      })
  }

  function open(fields: Omit<CacheEntry, 'serial'>): CacheEntry {
    const entry = { ...fields, serial: `kept-${++counter}` }
    kept.set(entry.id, entry)
    list = [...list, entry]
    return entry
  }

  function arrive({ to: route, from, move }: Arrival): unknown[] {
    const position = move.entry
    const errors: unknown[] = []
    const left = shown
    const isPerHistoryEntry = (entry: CacheEntry): boolean => entry.policy === 'history'
    // A new history entry takes the place of all from here on. A hand-edited hash makes one too.
    // A second click on the current anchor replaces only its own entry.
    const dropsLaterEntries = move.isNewEntry && (move.type !== 'pop' || move.delta !== 0)
    if (dropsLaterEntries) evict((entry) => isPerHistoryEntry(entry) && entry.position >= position)
    byRoute.set(route, (shown = entriesFor(route, position, errors)))
    // Classic back or forward between two entries with one URL keeps the route, and renders no view.
    if (route === from) shown.forEach((_, level) => notify(level))

    // Parents last, so that a child goes before the parent that holds it.
    for (const entry of [...shown].reverse()) {
      if (entry && isKept(entry) && kept.delete(entry.id)) kept.set(entry.id, entry)
    }
    for (const entry of left) if (entry && !isKept(entry) && !shown.includes(entry)) drop(entry)
    const inactive = [...kept.values()].filter((entry) => !shown.includes(entry))
    const replaced = inactive.filter(
      (entry) => isPerHistoryEntry(entry) && entry.position === position,
    )
    const excess = kept.size - replaced.length - options.max
    const oldest = inactive
      .filter((entry) => !replaced.includes(entry))
      .slice(0, Math.max(excess, 0))
    evict((entry) => replaced.includes(entry) || oldest.includes(entry))
    return errors
  }

  function shownBy(route: Route): (entry: CacheEntry) => boolean {
    const records = route.matched.filter((record) => record.components)
    // Each kept page around it must be the route's too: `/user/1/posts` is not `/user/2/posts`.
    const agrees = (entry: CacheEntry | undefined, shows: Route): boolean =>
      !entry ||
      (entry.policy === 'history'
        ? isSameAddress(shows.fullPath, route.fullPath)
        : keyFor(entry.policy, entry.record, shows, 0) ===
          keyFor(entry.policy, entry.record, route, 0))
    return ({ record, level, route: shows }) =>
      level === records.length - 1 &&
      idOf(record) === idOf(records[level]) &&
      byRoute
        .get(shows)!
        .slice(0, level + 1)
        .every((entry) => agrees(entry, shows))
  }

  function reload(): void {
    const level = shown.length - 1
    const old = shown[level]
    if (level < 0) return
    if (!old || old.hasNoKeepAlive) {
      reloads[level] = (reloads[level] ?? 0) + 1
      return notify(level)
    }
    renew(old)
  }

  function renew(old: CacheEntry): void {
    if (old.isDropped) return
    const fresh = { ...old, serial: `kept-${++counter}` }
    if (shown[old.level] === old) shown[old.level] = fresh
    if (isKept(old)) kept.set(old.id, fresh)
    listed.value = list = list.map((entry) => (entry === old ? fresh : entry))
    drop(old)
  }

  return {
    listed,
    entriesAt: (route) => byRoute.get(route) ?? [],
    find: ({ fullPath }, level) =>
      [...kept.values(), ...shown]
        .reverse()
        .find((entry) => entry?.level === level && isSameAddress(entry.route.fullPath, fullPath)),
    changesAt,
    reloadsAt: (level) => reloads[level] ?? 0,
    arrive,
    evict,
    shownBy,
    reload,
    renew,
    notify,
  }
}
