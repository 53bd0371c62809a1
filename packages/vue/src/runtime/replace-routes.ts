/** Hot updates of a hand-written route table. */
import { routerError } from '@switchyard/core/diagnostics/report'
import { compareRecords, type RecordChanges } from '@switchyard/core/navigation/phases'
import { predecessors } from '@switchyard/core/navigation/predecessors'
import type { RouterCore } from '@switchyard/core/navigation/router-core'
import { START_LOCATION } from '@switchyard/core/navigation/start-location'
import type { RouteRecord } from '@switchyard/core/types'
import { isSameAddress } from '@switchyard/core/url/parts'
import { bindingOf } from './binding'

/** `NoInfer`, for TypeScript before 5.4. */
type NoInference<T> = [T][T extends unknown ? 0 : never]

/** Every record is new, but the user is going nowhere, so nothing may ask them whether to leave. */
function matchAgain(core: RouterCore, done: () => void): void {
  const { hooks } = core
  const { compare } = hooks
  hooks.compare = (navigation): RecordChanges => {
    const { to, from } = navigation
    const changes = compare?.(navigation) ?? compareRecords(to, from)
    navigation.isRematch = from !== START_LOCATION && isSameAddress(to.path, from.path)
    return navigation.isRematch ? { ...changes, leaving: [] } : changes
  }
  // A navigation compares its records before `visit` returns.
  core.visit('replace', { force: true, onSettled: () => done(), onError: () => done() })
  hooks.compare = compare
}

/**
 * For a hot update of the routes: replaces the table and matches the current URL again, with no new
 * history entry, no scrolling and no leave guard. Resolves when that navigation has ended, however
 * it ends. A bad table throws, and the old one stays.
 */
export function replaceRoutes<Routes>(
  router: { setRoutes(routes: Routes): void; getRoutes(): unknown[] },
  routes: NoInference<Routes>,
): Promise<void> {
  const core = bindingOf(router)?.core
  if (!core || !router.setRoutes || !Array.isArray(routes)) {
    throw routerError('BAD_ARGUMENT', 'replaceRoutes()', 'the router, and an array of routes')
  }
  const records = (): RouteRecord[] => router.getRoutes() as RouteRecord[]
  const before = records()
  router.setRoutes(routes)
  if (__DEV__) {
    for (const record of records()) {
      const same = before.filter(({ path, name }) => path === record.path && name === record.name)
      const earlier = same.flatMap((old) => [old, ...(predecessors.get(old) ?? [])])
      predecessors.set(record, [...new Set(earlier)])
    }
  }
  // A router that has not started yet will match the URL when it does.
  if (core.navigation.to === START_LOCATION) return Promise.resolve()
  return new Promise((resolve) => matchAgain(core, resolve))
}
