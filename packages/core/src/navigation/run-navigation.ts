/** One navigation, from its start to whichever end it comes to. */
import type { Location, RawLocation, Route } from '../types'
import type { Redirector, Request } from './dialect'
import { reportError } from './events'
import { NavigationFailureType, type NavigationFailure } from './failures'
import { NavigationState, type NavigationStatus } from './navigation'
import { planNavigation } from './phases'
import { runPipeline } from './pipeline'
import { settleReadiness } from './readiness'
import { checkTrail } from './redirects'
import type { RouterCore } from './router-core'
import { START_LOCATION } from './start-location'

/** What the navigations of one router share. */
export interface Shared {
  readonly core: RouterCore
  latest: NavigationState
  /** The one that `core.navigation` describes. Duplicates are not worth showing. */
  published: NavigationState
  /** While a guard or an `afterEach` hook runs: its navigation's trail, which a `push` continues. */
  trail?: string[]
  /** The app's callbacks may throw. That is reported, and the router carries on. */
  safely(call: () => unknown): void
  /** Makes a navigation the latest, and cancels the one before. */
  begin(navigation: NavigationState): void
  /** Ends a navigation short of its goal, if it is still pending. */
  end(navigation: NavigationState, status: NavigationStatus): void
  /** Sets `core.navigation` and runs the `change` hooks, which is how Vue hears of a new route too. */
  publish(navigation: NavigationState): void
  /** Sets `core.behind` and runs the `arrive` hooks. */
  tellArrival(navigation: NavigationState): void
}

export function runNavigation(shared: Shared, to: Route, request: Request): void {
  const { core, safely } = shared
  const { dialect, hooks, sync, readiness, route: from } = core
  /** The full paths of the redirects so far, by which a loop is found. */
  const trail = [...(request.trail ?? shared.trail ?? []), to.fullPath]
  // A `push` from a guard is a redirect too, and so goes on with a back or forward: see `redirect`.
  const continuesPop = shared.trail && shared.latest.pending && shared.latest.type === 'pop'
  const type = from === START_LOCATION ? 'initial' : continuesPop ? 'pop' : request.type
  const navigation = new NavigationState(to, from, sync.moveOf(type))
  navigation.scroll = request.scroll
  const wasBusy = shared.published.pending
  const isLatest = (): boolean => navigation === shared.latest
  /** Whether the caller has had its answer. */
  let isSettled = false

  /** Puts the URL back. Only the first ending counts. */
  function giveUp(status: NavigationStatus): boolean {
    if (isSettled) return false
    isSettled = true
    if (isLatest())
      safely(() => (core.route === START_LOCATION ? sync.reset() : sync.restore(core.route)))
    shared.end(navigation, status)
    // Even a duplicate `pop` has moved to another entry.
    if (isLatest() && (wasBusy || shared.published === navigation || type === 'pop')) {
      shared.publish(shared.published)
    }
    return true
  }

  /** Answers the caller, and runs the `afterEach` hooks. */
  function tell(failure?: NavigationFailure): void {
    safely(() => request.onSettled?.(to, failure))
    if (failure && isLatest()) settleReadiness(readiness, 'failed', failure, safely)
    for (const hook of hooks.afterEach.list) safely(() => within(() => hook(to, from, failure)))
  }

  function refuse(reason: NavigationFailureType): void {
    const status = NavigationFailureType[reason] as NavigationStatus
    if (giveUp(status)) tell(dialect.createFailure(reason, from, to))
  }

  function fail(error: unknown): void {
    if (navigation.pending) navigation.error = error
    const isFirstEnding = giveUp('failed')
    reportError(hooks, error, to, from)
    if (!isFirstEnding) return
    safely(() => request.onError?.(error))
    if (isLatest()) settleReadiness(readiness, 'failed', error, safely)
  }

  function redirect(location: RawLocation, by: Redirector): void {
    try {
      const target = dialect.resolve(location, core.route, to)
      // A guard that has answered before redirects on nobody's behalf.
      const next = dialect.follow(isSettled ? { type: 'push' } : request, location, to, from, by)
      // Back or forward keeps its entry. A push would put the target ahead of the entry that
      // redirects, and Back could never get past it.
      if (type === 'pop' && !isSettled) next.type = type
      isSettled = true
      shared.end(navigation, 'redirected')
      core.navigate(target, {
        ...next,
        trail,
        scroll: (location as Location).scroll ?? request.scroll,
      })
    } catch (error) {
      fail(error)
    }
  }

  function arrive(confirm: () => void): void {
    for (const hook of hooks.beforeArrive.list) safely(() => hook(navigation))
    try {
      sync.write(navigation, request.state)
    } catch (error) {
      return fail(error)
    }
    isSettled = true
    navigation.status = 'arrived'
    core.route = to
    sync.adoptEntry()
    confirm()
    shared.tellArrival(navigation)
    shared.publish(navigation)
    for (const hook of hooks.end.list) safely(() => hook(navigation))
    tell()
    settleReadiness(readiness, 'ready', to, safely)
  }

  /** Ends a navigation to where the router already is. */
  function stay(): void {
    // Back or forward to another entry with the same URL: there is nothing to undo.
    if (type === 'pop') {
      sync.adoptEntry()
      shared.tellArrival(
        Object.assign(new NavigationState(from, from, navigation.move), {
          status: 'duplicated',
          behind: core.behind,
        }),
      )
    }
    dialect.schedule(() => refuse(NavigationFailureType.duplicated))
  }

  /** Runs the app's code so that a `push` from it counts as a redirect of this navigation. */
  function within(step: () => void): void {
    const outer = shared.trail
    shared.trail = trail
    try {
      step()
    } finally {
      shared.trail = outer
    }
  }

  shared.begin(navigation)
  try {
    if (request.unresolved) throw request.unresolved.error
    checkTrail(trail)
    const onward = dialect.redirectOf?.(to, from)
    if (onward) return redirect(onward, 'record')
    if (request.redirectedFrom) to.redirectedFrom = request.redirectedFrom
    if (dialect.isDuplicate(to, from, request)) return stay()
    shared.publish(navigation)
    const { phases, confirm } = planNavigation(navigation, hooks, dialect)
    runPipeline(phases, dialect, {
      navigation,
      isOvertaken: () => !isLatest(),
      within,
      arrive: () => arrive(confirm),
      redirect: (location) => redirect(location, 'guard'),
      refuse,
      fail,
    })
  } catch (error) {
    fail(error)
  }
}
