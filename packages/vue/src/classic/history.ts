/** `router.history`: undocumented in vue-router 3, and used by many apps and libraries. */
import type * as Engine from '@switchyard/core/types'
import { noop } from '@switchyard/core/values'
import type { Binding } from '../runtime/binding'
import type { ClassicRouter } from './router'
import { navigate, type OnAbort, type OnComplete } from './navigate'
import type { RawLocation, Route } from '../types/classic'

type Navigate = (location: RawLocation, onComplete?: OnComplete, onAbort?: OnAbort) => void

/** What a classic router shows of its history. */
export interface ClassicHistory {
  readonly router: ClassicRouter
  /** With a leading slash and no trailing one, or empty. */
  readonly base: string
  /** The current route. Assigning one is `updateRoute`. */
  current: Route
  /** Where the running navigation leads. */
  readonly pending: Route | null
  /** Whether the first navigation has ended. */
  readonly ready: boolean
  getCurrentLocation(): string
  /** As the router's, but gives no promise. */
  push: Navigate
  /** As the router's, but gives no promise. */
  replace: Navigate
  /** Navigates without adding an entry, as `replace` does. */
  transitionTo: Navigate
  go(delta: number): void
  /** Shows a route, with no guards and no change to the URL. */
  updateRoute(route: Route): void
  /** Sets the one function that is called with each new route. */
  listen(listener: (route: Route) => unknown): void
  onReady: ClassicRouter['onReady']
  onError: ClassicRouter['onError']
  /** Writes the current route's URL, if the address bar shows another. */
  ensureURL(push?: boolean): void
  /** Does nothing: the router listens to the browser from its first navigation on. */
  setupListeners(): void
  /** Stops listening to the browser, and returns to the start location. */
  teardown(): void
}

export function createClassicHistory(router: ClassicRouter, binding: Binding): ClassicHistory {
  const { core } = binding
  const { history, hooks } = core
  let listener: ((route: Route) => unknown) | undefined

  function navigateBy(type: 'push' | 'replace'): Navigate {
    return (location, onComplete, onAbort) => {
      const resolve = (): Engine.Route =>
        router.match(location, core.route as Route) as Engine.Route
      const { scroll } = (location ?? {}) as Engine.Location
      navigate(core, { type, scroll }, resolve, onComplete, onAbort)
    }
  }

  function updateRoute(route: Route): void {
    core.assign(route as Engine.Route)
    listener?.(route)
  }

  hooks.afterEach.add((to, _from, failure) => failure || listener?.(to as Route))

  return {
    router,
    base: history.base,
    get current(): Route {
      return binding.route.value as Route
    },
    set current(route: Route) {
      updateRoute(route)
    },
    get pending(): Route | null {
      return core.navigation.pending ? (core.navigation.to as Route) : null
    },
    get ready(): boolean {
      return core.readiness.status !== 'waiting'
    },
    getCurrentLocation: () => history.location || '/',
    push: navigateBy('push'),
    replace: navigateBy('replace'),
    transitionTo: navigateBy('replace'),
    go: (delta) => history.go(delta),
    updateRoute,
    listen: (given) => void (listener = given),
    onReady: (onReady, onFail) => router.onReady(onReady, onFail),
    onError: (onError) => router.onError(onError),
    ensureURL(push): void {
      const { fullPath } = core.route
      if (history.location !== fullPath) history[push ? 'push' : 'replace'](fullPath)
    },
    setupListeners: noop,
    teardown: core.stop,
  }
}
