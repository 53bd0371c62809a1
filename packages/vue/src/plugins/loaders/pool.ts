/**
 * All the loads of one router. A route finds its loads by their inputs, so routes, navigations and
 * cached pages share one whenever they can, and nothing is copied from one to the next.
 */
import type { Route } from '@switchyard/core/types'
import type { Report } from './failures'
import { abort, fits, involves, run, type Load, type Loader, type Surroundings } from './load'

/** How many results are kept that no page uses. */
const MAX_UNUSED = 100
/** For how many milliseconds a preloaded result waits for its navigation. */
const EARLY_TIME = 30_000

export interface Pool extends Surroundings {
  readonly loads: Set<Load>
  find(loader: Loader, route: Route): Load | undefined
  /** Marks the loads that pass a test as stale, and those that need them. */
  expire(test: (load: Load) => unknown): void
  /** Aborts and forgets all but these loads, and the results that are still fresh. */
  keepOnly(used: Load[]): void
  /** Makes the running render or computed depend on the loads. */
  track(): void
  /** Tells renders, and whoever waits in `until`, that something has changed. */
  notify(): void
}

export function createPool(
  context: unknown,
  changes: { value: object },
  onSettled: () => void,
  report: Report,
): Pool {
  const loads = new Set<Load>()
  /** What `find` last gave. Each navigation asks many times, and a full pool is slow to search. */
  const found = new WeakMap<Route, Map<Loader, Load | undefined>>()
  const waiters = new Set<() => void>()

  const pool: Pool = {
    loads,
    context,
    onSettled,
    report,

    find(loader, route) {
      const isMatch = (load: Load): boolean => load.loader === loader && fits(load, route)
      const known = found.get(route) ?? new Map<Loader, Load | undefined>()
      const last = known.get(loader)
      const load = last && loads.has(last) && isMatch(last) ? last : [...loads].find(isMatch)
      found.set(route, known.set(loader, load))
      return load
    },

    obtain(loader, route) {
      const load = pool.find(loader, route) ?? {
        loader,
        inputs: {},
        needs: [],
        time: 0,
        isStale: true,
      }
      loads.add(load)
      if (load.isStale) run(load, route, pool)
      return load
    },

    expire(test): void {
      for (const load of loads) load.isStale ||= involves(load, test)
    },

    keepOnly(used): void {
      const needed = new Set(used)
      for (const { needs } of needed) for (const need of needs) needed.add(need)
      const now = Date.now()
      let room = MAX_UNUSED
      for (const load of [...loads].reverse()) {
        if (needed.has(load) || (isFresh(load, now) && room-- > 0)) continue
        loads.delete(load)
        abort(load)
      }
    },

    until: (condition) =>
      new Promise((resolve) => {
        function check(): void {
          if (!condition()) return
          waiters.delete(check)
          resolve()
        }
        waiters.add(check)
        check()
      }),

    track: () => void changes.value,

    notify(): void {
      changes.value = {}
      waiters.forEach((check) => check())
    },
  }
  return pool
}

function isFresh({ loader, running, error, isStale, isEarly, time }: Load, now: number): boolean {
  const lifetime = Math.max(loader.staleTime ?? 0, isEarly ? EARLY_TIME : 0)
  return !running && !error && !isStale && now - time < lifetime
}
