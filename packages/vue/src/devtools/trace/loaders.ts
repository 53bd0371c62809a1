/** Follows the runs of loaders. The plugin is found by its name, so that it can be removed. */
import type { Route } from '@switchyard/core/types'
import { findPlugin } from '../../plugins/shared/find-plugin'
import { now, type Log } from './log'

/** As much of `plugins/loaders/` as this reads. */
interface Load {
  running?: { controller: AbortController }
  /** With a `location`, it is a redirect. */
  error?: { location?: unknown }
}

interface Pool {
  obtain(loader: { label: string; run: unknown }, route: Route): Load
  until(condition: () => unknown): Promise<void>
}

export function traceLoaders(router: object, log: Log): void {
  const pool = findPlugin<{ store: { pool: Pool } }>(router, 'loaders')?.store.pool
  if (!pool) return
  const seen = new WeakSet<object>()

  const { obtain } = pool
  pool.obtain = (loader, route): Load => {
    const start = now()
    const load = obtain(loader, route)
    const { running } = load
    if (!running || seen.has(running)) return load
    seen.add(running)

    const latest = log.traceTo(route)
    const trace = latest?.navigation.pending ? latest : undefined
    const label = `loader ${loader.label}`
    const step = log.begin({ kind: 'loader', label, code: loader.run, trace, start })
    // In the condition and not after the promise, to come before the navigation that waits for it.
    void pool.until(() => {
      const { error } = load
      if (load.running === running) return false
      if (running.controller.signal.aborted) log.finish(step, 'aborted')
      else if (error instanceof Error && error.location)
        log.finish(step, 'redirected', error.location)
      else log.finish(step, error ? 'failed' : 'passed', error)
      return true
    })
    return load
  }
}
