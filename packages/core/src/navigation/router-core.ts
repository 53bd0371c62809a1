/**
 * The core keeps three things in agreement: the history, the current route, and whatever
 * navigation is under way. Only the latest navigation may change either of the first two.
 */
import type { HistoryMove, HistoryState, RouterHistory } from '../history/types'
import type { RawLocation, Route } from '../types'
import type { NavigationDialect, Redirector, Request } from './dialect'
import { createRouterHooks, reportError, type RouterHooks } from './events'
import { NavigationFailureType, type NavigationFailure } from './failures'
import { describeJourney, stopJourney, type Journey, type Navigation } from './navigation'
import { planNavigation } from './phases'
import { runPipeline } from './pipeline'
import { settleReadiness, type Readiness } from './readiness'
import { checkTrail } from './redirects'
import { setStartName, START_LOCATION } from './start-location'

export interface RouterCore {
  readonly history: RouterHistory
  readonly hooks: RouterHooks
  readonly readiness: Readiness
  route: Route
  navigation: Navigation
  /** The position of the history entry that `route` belongs to. */
  position: number
  canGoBack: boolean
  /** While `false`, back and forward are ignored. */
  listening: boolean
  navigate(to: Route, request: Request): void
  /** Navigates to what the history shows. */
  visit(type: Request['type']): void
  /** Lets go of the history and returns to the start location. The next navigation resumes. */
  stop(): void
}

function idleJourney(): Journey {
  return { to: START_LOCATION, from: START_LOCATION, type: 'initial', delta: 0, status: 'arrived' }
}

export function createRouterCore(history: RouterHistory, dialect: NavigationDialect): RouterCore {
  const hooks = createRouterHooks()
  const readiness: Readiness = { status: 'waiting', waiters: [] }
  let latest = idleJourney()
  /** The journey that `core.navigation` describes. Duplicates are not worth showing. */
  let shown = latest
  /** How far back and forward have taken the history from the current route's entry. */
  let drift = 0
  /** Whether the history has moved since it last agreed with the route. `drift` may still be 0. */
  let hasMoved = false
  /** While a guard or an `afterEach` hook runs: its navigation's trail, which a `push` from inside it continues. */
  let guardTrail: string[] | undefined
  let cleanUps: ((() => void) | void)[] | undefined

  const core: RouterCore = {
    history,
    hooks,
    readiness,
    route: START_LOCATION,
    navigation: describeJourney(latest),
    position: 0,
    canGoBack: false,
    listening: true,
    navigate,
    visit,
    stop(): void {
      for (const cleanUp of cleanUps ?? []) cleanUp?.()
      cleanUps = undefined
      drift = 0
      hasMoved = false
      readiness.status = 'waiting'
      core.route = START_LOCATION
      begin(idleJourney())
      publish(latest)
    },
  }
  setStartName(dialect.startName)

  /** The app's callbacks may throw. That is reported, and the router carries on. */
  function safely(call: () => unknown): void {
    try {
      call()
    } catch (error) {
      reportError(hooks, error, latest.to, latest.from)
    }
  }

  function publish(journey: Journey): void {
    core.navigation = describeJourney((shown = journey))
    hooks.change.list.forEach(safely)
  }

  function begin(journey: Journey): void {
    const overtaken = latest
    latest = journey
    stopJourney(overtaken)
  }

  /** Makes the history's current entry that of the current route. */
  function adoptEntry(): void {
    const { position, back } = history.state ?? {}
    drift = 0
    core.position = Number(position) || 0
    core.canGoBack = back != null
  }

  function onHistoryMove(_to: string, _from: string, { delta }: HistoryMove): void {
    if (!core.listening) return
    drift += delta
    hasMoved = true
    visit('pop')
  }

  /** Browsers cannot cancel back or forward, so undo it by travelling the same distance. */
  function restoreUrl(): void {
    const distance = drift
    const mayBeAstray = hasMoved
    drift = 0
    hasMoved = false
    if (!mayBeAstray || core.route === START_LOCATION) return
    if (distance) history.go(-distance, false)
    // The right position may hold another URL, as when the address bar has replaced the entry.
    const isBack = !distance || history.state?.position === core.position
    const { fullPath } = core.route
    if (isBack && history.location !== fullPath) history.replace(fullPath)
  }

  function visit(type: Request['type']): void {
    let to: Route
    try {
      to = dialect.resolve(history.location || '/', core.route)
    } catch (error) {
      return navigate(core.route, { type }, { error })
    }
    navigate(to, { type })
  }

  function navigate(to: Route, request: Request, doomed?: { error: unknown }): void {
    cleanUps ??= [history.listen(onHistoryMove), ...hooks.start.list.map((hook) => hook())]
    setStartName(dialect.startName)
    const from = core.route
    const trail = [...(request.trail ?? guardTrail ?? []), to.fullPath]
    const type = from === START_LOCATION ? 'initial' : request.type
    const journey: Journey = {
      to,
      from,
      type,
      delta: type === 'pop' ? drift : 0,
      status: 'pending',
    }
    const wasBusy = shown.status === 'pending'
    let hasEnded = false

    /** Ends the navigation short of its goal. Only the first ending counts. */
    function giveUp(): boolean {
      if (hasEnded) return false
      hasEnded = true
      stopJourney(journey)
      if (journey === latest) {
        safely(restoreUrl)
        // Even a duplicate `pop` has moved to another entry.
        if (wasBusy || shown === journey || type === 'pop') publish(shown)
      }
      return true
    }

    function tell(failure?: NavigationFailure): void {
      safely(() => request.onSettled?.(to, failure))
      if (failure && journey === latest) settleReadiness(readiness, 'failed', failure, safely)
      for (const hook of hooks.afterEach.list) safely(() => within(() => hook(to, from, failure)))
    }

    function refuse(reason: NavigationFailureType): void {
      if (!giveUp()) return
      tell(dialect.createFailure(reason, from, to))
    }

    function crash(error: unknown): void {
      const isFirstEnding = giveUp()
      reportError(hooks, error, to, from)
      if (!isFirstEnding) return
      safely(() => request.onError?.(error))
      if (journey === latest) settleReadiness(readiness, 'failed', error, safely)
    }

    function redirect(location: RawLocation, by: Redirector): void {
      try {
        const target = dialect.resolve(location, core.route, true)
        // A guard that has answered before redirects on nobody's behalf.
        const next = dialect.follow(hasEnded ? { type: 'push' } : request, location, to, from, by)
        hasEnded = true
        navigate(target, { ...next, trail })
      } catch (error) {
        crash(error)
      }
    }

    function arrive(confirm: () => void): void {
      for (const hook of hooks.beforeArrive.list) safely(() => hook(core.navigation))
      try {
        const state = request.state as HistoryState | undefined
        if (type === 'push') history.push(to.fullPath, state)
        else if (type !== 'pop' || history.location !== to.fullPath) {
          history.replace(to.fullPath, state)
        }
      } catch (error) {
        return crash(error)
      }
      hasEnded = true
      hasMoved = false
      journey.status = 'arrived'
      core.route = to
      adoptEntry()
      confirm()
      publish(journey)
      tell()
      settleReadiness(readiness, 'ready', to, safely)
    }

    function within(step: () => void): void {
      const outer = guardTrail
      guardTrail = trail
      try {
        step()
      } finally {
        guardTrail = outer
      }
    }

    begin(journey)
    try {
      if (doomed) throw doomed.error
      checkTrail(trail)
      const onward = dialect.redirectOf?.(to, from)
      if (onward) return redirect(onward, 'record')
      if (request.redirectedFrom) to.redirectedFrom = request.redirectedFrom
      if (dialect.isDuplicate(to, from, request)) {
        // Back or forward to another entry with the same URL: there is nothing to undo.
        if (type === 'pop') adoptEntry()
        return dialect.schedule(() => refuse(NavigationFailureType.duplicated))
      }
      publish(journey)
      const { phases, confirm } = planNavigation(to, from, hooks, dialect)
      runPipeline(phases, dialect, {
        to,
        from,
        isOvertaken: () => journey !== latest,
        within,
        arrive: () => arrive(confirm),
        redirect: (location) => redirect(location, 'guard'),
        refuse,
        crash,
      })
    } catch (error) {
      crash(error)
    }
  }

  return core
}
