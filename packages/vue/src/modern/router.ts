import { warnOfDifference } from '@switchyard/core/diagnostics/compat'
import { quietly, routerError, warn } from '@switchyard/core/diagnostics/report'
import { createModernMatcher, type ModernMatcher } from '@switchyard/core/dialects/modern/matcher'
import { modernNavigation } from '@switchyard/core/dialects/modern/navigation'
import { createResolver, type QueryOptions } from '@switchyard/core/dialects/modern/resolve'
import type { RouterHistory } from '@switchyard/core/history/types'
import type { MatchOptions } from '@switchyard/core/matcher/pattern'
import { fillSharedTable } from '@switchyard/core/matcher/shared-table'
import type { NavigationFailure } from '@switchyard/core/navigation/failures'
import { createRouterCore } from '@switchyard/core/navigation/router-core'
import { whenReady } from '@switchyard/core/navigation/readiness'
import { START_LOCATION } from '@switchyard/core/navigation/start-location'
import { attachScrollBehavior, type ScrollPoint } from '@switchyard/core/scroll/behavior'
import type { ScrollTarget } from '@switchyard/core/scroll/scroll-to'
import type { Location, RawLocation, Route, RouteConfig, RouteName } from '@switchyard/core/types'
import { assignableRoute, bind } from '../runtime/binding'
import type { Adapter } from '../runtime/adapter'
import { touch } from '../runtime/scope'
import { modernLink } from '../runtime/link/modern-rules'
import type { Router } from '../types/modern'

/** The options, in the engine's terms. */
interface Settings extends MatchOptions, QueryOptions {
  history: RouterHistory
  routes: readonly RouteConfig[]
  matcher?: ModernMatcher
  scrollBehavior?(to: Route, from: Route, saved: ScrollPoint | null): ScrollTarget | void
}

/** Vue 2 has no such method, and neither has Vue 3 before 3.3. */
interface App {
  runWithContext?(call: () => unknown): unknown
}

/**
 * An entry's `createRouter`, for its versions of Vue. A plain wrapper function would do, but the
 * minifier of webpack 5.114 inlines that and writes broken code.
 */
export function createRouterFunction(adapter: Adapter): (options: object) => Router {
  return (options) => createModernRouter(options, adapter)
}

function createModernRouter(options: object, adapter: Adapter): Router {
  const settings = options as Settings
  const history = settings?.history
  if (!history) throw routerError('NO_HISTORY', 'createRouter')
  if (__DEV__ && typeof history === 'function') warn('HISTORY_NOT_CALLED')
  const matcher =
    settings.matcher ?? createModernMatcher(settings.routes, settings, fillSharedTable)
  const locate = createResolver(matcher, settings, (fullPath) => history.createHref(fullPath))
  const resolve = (to: RawLocation, current: Route, replaced?: Route): Route =>
    locate(to, () => current, replaced)
  const core = createRouterCore(history, modernNavigation(resolve, settings, inContext))
  const { hooks } = core
  // Reading the state fills in `history.state`, which apps read before the first navigation.
  void history.state

  function inContext(call: () => unknown): unknown {
    const app = binding.apps[0] as App | undefined
    return app?.runWithContext ? app.runWithContext(call) : call()
  }

  function navigate(location: RawLocation, replaces?: boolean): Promise<NavigationFailure | void> {
    // A string keeps its spelling. An object may hold the current route's hash.
    const isRespelled = replaces && (settings.strictCompat || typeof location !== 'string')
    const to = resolve(location, core.route, isRespelled ? core.route : undefined)
    if (__DEV__ && replaces && typeof location === 'string') {
      const respelled = quietly(() => resolve(location, core.route, core.route))
      if (respelled.fullPath !== to.fullPath)
        warnOfDifference(settings, 'replaceSpelling', location)
    }
    const { replace, force, state, scroll }: Location = typeof location === 'string' ? {} : location
    return new Promise((settle, onError) =>
      core.navigate(to, {
        type: replaces || replace === true ? 'replace' : 'push',
        force,
        state,
        scroll,
        onSettled: (_, failure) => settle(failure),
        onError,
      }),
    )
  }

  /** On a server the app says where to go. In a browser the address bar does. */
  function start(): void {
    const isIdle = core.route === START_LOCATION && !core.navigation.pending
    if (isIdle && typeof document !== 'undefined') core.visit('replace')
  }

  /** Tells the links, and whatever else has resolved a location, once the table has changed. */
  function changeTable<T>(change: () => T): T {
    const result = change()
    touch(binding.table)
    return result
  }

  const router = {
    options,
    get listening(): boolean {
      return core.listening
    },
    set listening(value: boolean) {
      core.listening = value
    },
    get navigation(): unknown {
      return binding.navigation.value
    },
    get canGoBack(): boolean {
      return binding.canGoBack.value
    },

    resolve(to: RawLocation, current?: Route): Route {
      void binding.table.value
      return locate(to, () => current ?? binding.route.value)
    },
    push: (to: RawLocation) => navigate(to),
    replace: (to: RawLocation) => navigate(to, true),
    go: (delta: number) => history.go(delta),
    back: () => history.go(-1),
    forward: () => history.go(1),

    beforeEach: hooks.beforeEach.add,
    beforeResolve: hooks.beforeResolve.add,
    afterEach: (hook: (...outcome: unknown[]) => unknown) =>
      hooks.afterEach.add((...outcome) => inContext(() => hook(...outcome))),
    onError: hooks.error.add,
    isReady: () => whenReady(core.readiness),

    addRoute(parentOrRoute: RouteName | RouteConfig, child?: RouteConfig): () => void {
      const isNested = typeof parentOrRoute !== 'object'
      const parent = isNested ? matcher.getRecordMatcher(parentOrRoute) : undefined
      if (__DEV__ && isNested && !parent) warn('UNKNOWN_PARENT', String(parentOrRoute))
      const route = isNested ? child! : parentOrRoute
      const remove = changeTable(() => matcher.addRoute(route, parent))
      return () => changeTable(remove)
    },
    removeRoute(name: RouteName): void {
      if (__DEV__ && !matcher.getRecordMatcher(name)) warn('UNKNOWN_NAME', String(name))
      changeTable(() => matcher.removeRoute(name))
    },
    clearRoutes: () => changeTable(() => matcher.clearRoutes()),
    setRoutes(routes: readonly RouteConfig[]): void {
      // A trial run, so that a bad route throws while the table is still whole.
      quietly(() => createModernMatcher(routes, settings))
      changeTable(() => {
        matcher.clearRoutes()
        for (const route of routes) matcher.addRoute(route)
      })
    },
    hasRoute: (name: RouteName) => !!matcher.getRecordMatcher(name),
    getRoutes: () => matcher.getRoutes().map(({ record }) => record),

    install: (app: unknown) => adapter.install(app, modernLink, binding),
  }

  const binding = bind(router, core, adapter, {
    link: modernLink,
    view: {},
    hasRefs: true,
    start,
  })
  attachScrollBehavior(
    core,
    async (to, from, saved, type, scrollBehavior) =>
      scrollBehavior.call(settings, type ? to : from, from, saved ?? null),
    adapter.nextTick,
    settings,
  )
  return Object.assign(router, { currentRoute: assignableRoute(binding) }) as unknown as Router
}
