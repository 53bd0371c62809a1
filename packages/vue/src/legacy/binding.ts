/** Runs 0.7's transitions on the router core, to which they are one long guard. */
import { classicNavigation } from '@switchyard/core/dialects/classic/navigation'
import { createHooks, type Hooks } from '@switchyard/core/hooks'
import { reportError } from '@switchyard/core/navigation/events'
import { createRouterCore, type RouterCore } from '@switchyard/core/navigation/router-core'
import { START_LOCATION } from '@switchyard/core/navigation/start-location'
import type * as Engine from '@switchyard/core/types'
import type { RouterHistory } from '@switchyard/core/history/types'
import { decode } from '@switchyard/core/url/encoding'
import { isError } from '@switchyard/core/values'
import type { ShallowRef } from '../runtime/adapter'
import type { LegacyAdapter } from './adapter'
import { inSeries, stepFor, type RunningTransition } from './hooks'
import { createRouteMap, type Destination, type RouteMap } from './map'
import { loadData, reveal, instanceStates, type Page } from './pages'
import { fill } from './patterns'
import type { LegacyRouter } from './router'
import type { Hook, Location, Route } from './types'
import { validate } from './validation'

/** What views and links know of a router. */
export interface LegacyBinding {
  readonly router: LegacyRouter
  readonly core: RouterCore
  readonly adapter: LegacyAdapter
  readonly map: RouteMap
  readonly route: ShallowRef<Route>
  /** What the outermost view shows. */
  readonly root: ShallowRef<Page | undefined>
  readonly linkActiveClass: string
  readonly beforeEach: Hooks<Hook>
  readonly afterEach: Hooks<(transition: { to: Route; from: Route }) => unknown>
  /** `$route` has changed, or the routes have. */
  readonly onChange: Hooks<() => void>
  urlOf(location: string | Location): string
  go(location: string | Location, replaces?: boolean): void
  /** Goes to what the history shows, unless the router is under way already. */
  start(): void
  /** The app is gone: lets go of it, its pages and the history. */
  end(): void
}

export function createLegacyBinding(
  router: LegacyRouter,
  history: RouterHistory,
  adapter: LegacyAdapter,
): LegacyBinding {
  const map = createRouteMap(router)
  const noRoute = { path: '', params: {}, query: {}, matched: [], router }
  const resolve = (location: unknown): Destination => map.match(urlOf(location as Location))
  const core = createRouterCore(history, {
    ...classicNavigation(resolve, () => []),
    guardsOf: () => [],
    redirectOf: (to) => (to as Destination).redirect,
    isDuplicate: (to, from) =>
      from !== START_LOCATION && decode(to.fullPath) === decode(from.fullPath),
    // The entry that was asked for is not written yet, unless back or forward has led to it.
    follow: ({ type }) => ({ type }),
  })
  const { hooks } = core
  /** The current route, and its pages from the outside in. They outlast `stop`. */
  let current: Engine.Route = START_LOCATION
  let shown: Route = noRoute
  let pages: Page[] = []
  let reused = 0
  let nextKey = 0
  let hasTriedHome = false

  function urlOf(location: string | Location): string {
    return map.urlOf(location, current)
  }

  function go(location: string | Location, replaces?: boolean): void {
    const to = resolve(location)
    core.navigate(to, {
      type: replaces || (location as Location).replace === true ? 'replace' : 'push',
    })
  }

  /** A redirect keeps the params and the query that it says nothing about. */
  function redirectUrl(target: string | Location, to: Engine.Route): string {
    if (typeof target !== 'string') return map.urlOf({ query: to.query, ...target }, to)
    const query = target.includes('?') ? {} : to.query
    return map.urlOf({ path: fill(target, to.params), query }, to)
  }

  /** Another hash, or an alias of the current route, changes only the URL. */
  const isShown = (to: Engine.Route): boolean => (to as Destination).shown.path === shown.path

  hooks.beforeEach.add((to, _from, answer) => {
    if (isShown(to)) return answer()
    const isLatest = (): boolean => core.navigation.to === to && core.navigation.pending
    function refuse(outcome: false | Error): void {
      // With no page to stay on, the app starts from the root instead.
      const goesHome = isLatest() && shown === noRoute && !hasTriedHome
      answer(outcome)
      if (!goesHome) return
      hasTriedHome = true
      if (to.path !== '/') go('/', true)
    }
    const transition: RunningTransition = {
      to: (to as Destination).shown,
      from: shown,
      isLatest,
      abort: () => refuse(false),
      redirect: (target) => answer(redirectUrl(target, to)),
      fail: (reason) => refuse(isError(reason) ? reason : reason ? new Error(`${reason}`) : false),
    }
    function pass(count: number): void {
      reused = count
      answer()
    }
    function check(): void {
      try {
        validate(transition, pages, to.matched, pass)
      } catch (error) {
        transition.fail(error, check)
      }
    }
    const steps = binding.beforeEach.list.map((hook) =>
      stepFor(transition, hook, null, { decides: true }),
    )
    inSeries(steps, check)
  })

  /** Once `$route` has changed, an error no longer stops anything, and leaving takes a navigation. */
  function confirmedTransition(to: Engine.Route, from: Engine.Route): RunningTransition {
    const isLatest = (): boolean => shown === (to as Destination).shown
    return {
      to: (to as Destination).shown,
      from: shown,
      isLatest,
      abort: () => void (isLatest() && go(from.fullPath, true)),
      redirect: (target) => void (isLatest() && go(redirectUrl(target, to), true)),
      fail(reason, resume): void {
        if (reason) reportError(hooks, reason, to, from)
        resume()
      },
    }
  }

  function show(to: Engine.Route, transition: RunningTransition): void {
    const previous = pages[reused]
    const entering = to.matched.slice(reused).map(({ components }): Page => {
      return { component: components!.default as object, transition, key: nextKey++ }
    })
    if (entering[0]) entering[0].previous = previous?.vm ? previous : previous?.previous
    else if (previous?.vm) reveal(instanceStates.get(previous.vm)!)
    pages = [...pages.slice(0, reused), ...entering]
    pages.forEach((page, level) => Object.assign(page, { transition, child: pages[level + 1] }))
    const outlet = reused ? instanceStates.get(pages[reused - 1].vm!)!.child : binding.root
    outlet.value = entering[0]
  }

  hooks.afterEach.add((to, from, failure) => {
    if (failure) return
    const transition = confirmedTransition(to, current)
    const staying = pages.slice(0, reused)
    current = to
    if (isShown(to)) return
    binding.route.value = shown = transition.to
    show(to, transition)
    for (const refresh of binding.onChange.list) refresh()
    for (const hook of binding.afterEach.list) {
      try {
        hook({ to: transition.to, from: transition.from })
      } catch (error) {
        reportError(hooks, error, to, from)
      }
    }
    // A page that still waits for the data of an earlier route now waits for these.
    for (const page of staying) {
      if (transition.isLatest()) loadData(page, () => reveal(instanceStates.get(page.vm!)!))
    }
  })

  const binding: LegacyBinding = {
    router,
    core,
    adapter,
    map,
    urlOf,
    go,
    route: adapter.shallowRef<Route>(noRoute),
    root: adapter.shallowRef<Page | undefined>(undefined),
    linkActiveClass: router.options.linkActiveClass ?? 'v-link-active',
    beforeEach: createHooks(),
    afterEach: createHooks(),
    onChange: createHooks(),
    start(): void {
      const isIdle = core.route === START_LOCATION && !core.navigation.pending
      if (isIdle) core.visit('replace')
    },
    end(): void {
      core.stop()
      router.app = null
      current = START_LOCATION
      pages = []
      binding.route.value = shown = noRoute
      binding.root.value = undefined
    },
  }
  return binding
}
