/**
 * The core of a router keeps three things in agreement: the history, the current route, and whatever
 * navigation is under way. Only the latest navigation may change either of the first two.
 */
import type { HistoryMove, RouterHistory } from '../history/types'
import type { Route } from '../types'
import { isSameAddress } from '../url/parts'
import type { NavigationDialect, Request } from './dialect'
import { createRouterHooks, reportError, type RouterHooks } from './events'
import { createHistorySync, type HistorySync } from './history-sync'
import { describeNavigation, NavigationState } from './navigation'
import type { Behind, Navigation, NavigationStatus } from './navigation'
import type { Readiness } from './readiness'
import { runNavigation, type Shared } from './run-navigation'
import { setStartName, START_LOCATION } from './start-location'

export interface RouterCore {
  readonly history: RouterHistory
  readonly dialect: NavigationDialect
  readonly sync: HistorySync
  readonly hooks: RouterHooks
  readonly readiness: Readiness
  route: Route
  /** The page that the app's views go on showing while `route` is a modal. */
  behind?: Behind
  /** What apps see as `router.navigation`. */
  navigation: Navigation
  /** While `false`, back and forward are ignored. */
  listening: boolean
  navigate(to: Route, request: Request): void
  /** Navigates to what the history shows. */
  visit(type: Request['type'], more?: Partial<Request>): void
  /** Makes a route the current one, with no guards and no change to the history. */
  assign(route: Route): void
  /** Lets go of the history and returns to the start location. The next navigation resumes. */
  stop(): void
}

export function createRouterCore(history: RouterHistory, dialect: NavigationDialect): RouterCore {
  const hooks = createRouterHooks()
  const sync = createHistorySync(history)
  let cleanUps: ((() => void) | void)[] | undefined

  const core: RouterCore = {
    history,
    dialect,
    sync,
    hooks,
    readiness: { status: 'waiting', waiters: [] },
    route: START_LOCATION,
    navigation: describeNavigation(IDLE),
    listening: true,
    navigate,
    visit,
    assign(route: Route): void {
      const navigation = new NavigationState(route, core.route, sync.moveOf('replace'))
      navigation.status = 'arrived'
      core.route = route
      tellArrival(navigation)
      hooks.change.list.forEach(safely)
    },
    stop(): void {
      for (const cleanUp of cleanUps ?? []) cleanUp?.()
      cleanUps = undefined
      sync.reset()
      core.readiness.status = 'waiting'
      core.route = START_LOCATION
      core.behind = undefined
      begin(IDLE)
      publish(IDLE)
    },
  }
  const shared: Shared = {
    core,
    latest: IDLE,
    published: IDLE,
    safely,
    begin,
    end,
    publish,
    tellArrival,
  }
  setStartName(dialect.startName)

  function safely(call: () => unknown): void {
    try {
      call()
    } catch (error) {
      reportError(hooks, error, shared.latest.to, shared.latest.from)
    }
  }

  function begin(navigation: NavigationState): void {
    const overtaken = shared.latest
    shared.latest = navigation
    end(overtaken, 'cancelled')
  }

  function end(navigation: NavigationState, status: NavigationStatus): void {
    if (!navigation.pending) return
    navigation.status = status
    navigation.controller?.abort()
    for (const hook of hooks.end.list) safely(() => hook(navigation))
  }

  function publish(navigation: NavigationState): void {
    core.navigation = describeNavigation((shared.published = navigation))
    hooks.change.list.forEach(safely)
  }

  function tellArrival(navigation: NavigationState): void {
    core.behind = navigation.behind
    for (const hook of hooks.arrive.list) safely(() => hook(navigation))
  }

  function onHistoryMove(_to: string, _from: string, move: HistoryMove): void {
    if (!core.listening) return
    sync.note(move)
    visit('pop')
  }

  function visit(type: Request['type'], more?: Partial<Request>): void {
    let to: Route
    try {
      to = dialect.resolve(history.location || '/', core.route)
    } catch (error) {
      return navigate(core.route, { ...more, type, unresolved: { error } })
    }
    navigate(to, { ...more, type })
  }

  function navigate(to: Route, request: Request): void {
    cleanUps ??= [history.listen(onHistoryMove), ...hooks.start.list.map((hook) => hook())]
    setStartName(dialect.startName)
    // The page behind has had its route all along, and its watchers must see no change.
    const behind = core.behind?.route
    const isBehind = behind && isSameAddress(behind.fullPath, to.fullPath)
    runNavigation(shared, isBehind ? behind : to, request)
  }

  return core
}

/** Stands for the latest navigation until there is one. */
const IDLE = /* @__PURE__ */ Object.assign(
  /* @__PURE__ */ new NavigationState(START_LOCATION, START_LOCATION, {
    type: 'initial',
    delta: 0,
    entry: 0,
    isNewEntry: false,
    hasUAVisualTransition: false,
  }),
  { status: 'arrived' as NavigationStatus },
)
