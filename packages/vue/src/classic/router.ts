import { createClassicMatcher } from '@switchyard/core/dialects/classic/matcher'
import type { ClassicMatcher } from '@switchyard/core/dialects/classic/matcher'
import { classicNavigation } from '@switchyard/core/dialects/classic/navigation'
import { isNavigationFailure, NavigationFailureType } from '@switchyard/core/navigation/failures'
import type { Navigation } from '@switchyard/core/navigation/navigation'
import { createRouterCore } from '@switchyard/core/navigation/router-core'
import { whenReady } from '@switchyard/core/navigation/readiness'
import { START_LOCATION } from '@switchyard/core/navigation/start-location'
import type * as Engine from '@switchyard/core/types'
import type { Adapter } from '../runtime/adapter'
import { bind, bindingOf, type Binding } from '../runtime/binding'
import { compatRules } from './compat'
import { classicLink, classicView } from './components'
import { createClassicHistory, type ClassicHistory } from './history'
import { chooseMode, historyFor } from './mode'
import { attachClassicScroll } from './scroll'
import { changeTable, warnOfNoMatch } from './table'
import { promiseOf, type OnAbort, type OnComplete } from './navigate'
import type * as Classic from '../types/classic'
import type { Checked, Written } from '../types/typed-routes/paths'
import type { NavigationGuard, RawLocation, Route, RouteConfig } from '../types/classic'

const partsOf = (router: ClassicRouter): Binding => bindingOf(router)!

/**
 * The methods of vue-router 3's API. Nothing constructs this class: `createRouterClass` makes a
 * function with its prototype, which calls `setUp`.
 */
export abstract class ClassicRouter {
  /** The options as they were passed. */
  declare options: Classic.RouterOptions
  declare readonly mode: Classic.RouterMode
  declare readonly history: ClassicHistory
  declare private table: ClassicMatcher
  declare private assignedApp: unknown

  protected setUp(options: Classic.RouterOptions, adapter: Adapter): void {
    const mode = chooseMode(options.mode)
    this.options = options
    this.table = createClassicMatcher((options.routes ?? []) as Engine.RouteConfig[], options)

    const dialect = classicNavigation(
      (location, current) => this.match(location as RawLocation, current as Route) as Engine.Route,
      () => adapter.globalMixins(this.apps[0] ?? null),
    )
    const history = historyFor(mode, options.base)
    const core = createRouterCore(history, { ...dialect, ...compatRules(options, history) })
    if (__DEV__) warnOfNoMatch(this, core)
    const start = (): void => {
      const isIdle = core.route === START_LOCATION && !core.navigation.pending
      if (isIdle && mode !== 'abstract') core.visit('replace')
    }
    Object.assign(this, { mode })
    const binding = bind(this, core, adapter, { link: classicLink, view: classicView, start })
    Object.assign(this, { history: createClassicHistory(this, binding) })
    if (mode !== 'abstract') attachClassicScroll(this, binding)
  }

  /** The current route until the first navigation is confirmed. */
  static get START_LOCATION(): Route {
    return START_LOCATION as Route
  }

  /** The ways a navigation can end without arriving and without an error. */
  static get NavigationFailureType(): typeof NavigationFailureType {
    return NavigationFailureType
  }

  /** The version of this package. */
  static get version(): string {
    return __VERSION__
  }

  /** Whether a value is a navigation failure and, if `type` is given, one of that type. */
  static isNavigationFailure(value: unknown, type?: number): value is Classic.NavigationFailure {
    return isNavigationFailure(value, type)
  }

  /** The current route. Reactive. */
  get currentRoute(): Route {
    return this.history.current
  }

  /** The running or the latest navigation. Reactive. */
  get navigation(): Navigation<Route> {
    return partsOf(this).navigation.value as Navigation<Route>
  }

  /** Whether the previous history entry is this app's. Reactive. */
  get canGoBack(): boolean {
    return partsOf(this).canGoBack.value
  }

  /** What uses this router: root instances on Vue 2, apps on Vue 3. */
  get apps(): unknown[] {
    return partsOf(this).apps
  }

  /** What was assigned to it, or else the first of `apps`, or `null`. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- its type depends on the Vue version
  get app(): any {
    return this.assignedApp ?? this.apps[0] ?? null
  }

  set app(app: unknown) {
    this.assignedApp = app
  }

  /** The route table. Assign another router's to take over its routes. */
  get matcher(): ClassicMatcher {
    return this.table
  }

  set matcher(matcher: ClassicMatcher) {
    this.table = matcher
    changeTable(partsOf(this))
  }

  /** Called by `app.use(router)`. */
  install(app: unknown): void {
    partsOf(this).adapter.install(app, classicLink, partsOf(this))
  }

  /** Goes to a location and adds a history entry. A failure rejects, but need not be caught. */
  push<To extends Written>(location: Checked<To, RawLocation>): Promise<Route>
  push<To extends Written>(
    location: Checked<To, RawLocation>,
    onComplete?: OnComplete,
    onAbort?: OnAbort,
  ): void
  push(location: RawLocation, onComplete?: OnComplete, onAbort?: OnAbort): Promise<Route> | void {
    return go(this, 'push', location, onComplete, onAbort)
  }

  /** As `push`, but in place of the current history entry. */
  replace<To extends Written>(location: Checked<To, RawLocation>): Promise<Route>
  replace<To extends Written>(
    location: Checked<To, RawLocation>,
    onComplete?: OnComplete,
    onAbort?: OnAbort,
  ): void
  replace(to: RawLocation, onComplete?: OnComplete, onAbort?: OnAbort): Promise<Route> | void {
    return go(this, 'replace', to, onComplete, onAbort)
  }

  /** Travels through the history: back if `delta` is negative. */
  go(delta: number): void {
    this.history.go(delta)
  }

  /** `go(-1)`. */
  back(): void {
    this.go(-1)
  }

  /** `go(1)`. */
  forward(): void {
    this.go(1)
  }

  /** The route of a location. Relative ones start from `current`. */
  match(location: RawLocation, current?: Route): Route {
    return this.table.match(location, current as Engine.Route) as Route
  }

  /** The route and `href` of a location, without going there. */
  resolve<To extends Written>(
    to: Checked<To, RawLocation>,
    current?: Route,
    append?: boolean,
  ): Classic.Resolution {
    const { core, table } = partsOf(this)
    void table.value
    const found = this.table.locate(to, (current ?? this.currentRoute) as Engine.Route, append)
    const { location, route } = found as Pick<Classic.Resolution, 'location' | 'route'>
    const href = core.history.createHref(route.redirectedFrom ?? route.fullPath)
    return { location, route, href, normalizedTo: location, resolved: route }
  }

  /** The components of a location's records, or of the current route's. */
  getMatchedComponents(to?: RawLocation | Route): object[] {
    const given = (to || this.currentRoute) as Route
    const { matched } = given.matched ? given : this.resolve(to as RawLocation).route
    return matched.flatMap((record) => Object.values(record.components))
  }

  /** Adds a guard that runs before a route's own. Returns a function that removes it. */
  beforeEach(guard: NavigationGuard): () => void {
    return partsOf(this).core.hooks.beforeEach.add(guard as Engine.Guard)
  }

  /** Adds a guard that runs last, with lazy components loaded. Returns a function that removes it. */
  beforeResolve(guard: NavigationGuard): () => void {
    return partsOf(this).core.hooks.beforeResolve.add(guard as Engine.Guard)
  }

  /** Adds a hook for navigations that arrive. Returns a function that removes it. */
  afterEach(hook: (to: Route, from: Route) => unknown): () => void {
    const { afterEach } = partsOf(this).core.hooks
    return afterEach.add((to, from, failure) => failure || hook?.(to as Route, from as Route))
  }

  /** Adds a listener for errors in guards and lazy components. Returns a function that removes it. */
  onError(listener: (error: Error) => unknown): () => void {
    return partsOf(this).core.hooks.error.add((error) => listener(error as Error))
  }

  /** Calls back when the first navigation has ended, or at once if it has. */
  onReady(onReady: (route: Route) => unknown, onFail?: (error: Error) => unknown): void {
    const { readiness, route } = partsOf(this).core
    if (readiness.status !== 'waiting') onReady(route as Route)
    else readiness.waiters.push({ onReady, onFail } as (typeof readiness.waiters)[number])
  }

  /** Resolves once a navigation has arrived, and rejects if the first one does not. */
  isReady(): Promise<void> {
    return whenReady(partsOf(this).core.readiness)
  }

  /** Adds a route, in place of any with its name. Returns a function that removes it. */
  addRoute(route: RouteConfig): () => void
  addRoute(parentName: string, route: RouteConfig): () => void
  addRoute(parentOrRoute: string | RouteConfig, route?: RouteConfig): () => void {
    const remove = this.table.addRoute(parentOrRoute as string, route as Engine.RouteConfig)
    changeTable(partsOf(this), this)
    return (): void => {
      remove()
      changeTable(partsOf(this))
    }
  }

  /** Adds several routes. A name that is in use stays with its first route. */
  addRoutes(routes: RouteConfig[]): void {
    this.table.addRoutes(routes as Engine.RouteConfig[])
    changeTable(partsOf(this), this)
  }

  /** Removes a route with its children and aliases. The current page stays. */
  removeRoute(name: string): void {
    this.table.removeRoute(name)
    changeTable(partsOf(this))
  }

  /** Replaces the whole table. The current page stays. */
  setRoutes(routes: RouteConfig[]): void {
    this.matcher = createClassicMatcher(routes as Engine.RouteConfig[], this.options)
  }

  /** Whether a route has this name. */
  hasRoute(name: string): boolean {
    return this.table.hasRoute(name)
  }

  /** Every record, in the order in which they are tried. */
  getRoutes(): Classic.RouteRecordPublic[] {
    return this.table.getRoutes() as Classic.RouteRecord[]
  }
}

function go(
  router: ClassicRouter,
  type: 'push' | 'replace',
  location: RawLocation,
  onComplete?: OnComplete,
  onAbort?: OnAbort,
): Promise<Route> | void {
  if (onComplete || onAbort) return router.history[type](location, onComplete, onAbort)
  return promiseOf((done, fail) => router.history[type](location, done, fail))
}
