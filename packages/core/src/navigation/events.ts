import { createHooks, type Hooks } from '../hooks'
import type { Route } from '../types'
import type { NavigationFailure } from './failures'
import type { NavigationState } from './navigation'
import type { GlobalGuards } from './phases'

/** Everything that can be attached to a router's core. */
export interface RouterHooks extends GlobalGuards {
  /** The core's `route`, `navigation` or `canGoBack` has changed. */
  change: Hooks<() => void>
  /** The route is about to change. This comes after the guard point `beforeArrive`, and cannot refuse. */
  beforeArrive: Hooks<(navigation: NavigationState) => void>
  /** The route or its history entry has changed, and `change` is still to come. */
  arrive: Hooks<(navigation: NavigationState) => void>
  /** A navigation is over, in whatever way. */
  end: Hooks<(navigation: NavigationState) => void>
  /** A navigation has arrived or failed. Not called for errors. */
  afterEach: Hooks<(to: Route, from: Route, failure?: NavigationFailure) => unknown>
  error: Hooks<(error: unknown, to: Route, from: Route) => unknown>
  /** The core takes up its history. The function that a hook returns is called when it stops. */
  start: Hooks<() => (() => void) | void>
}

export function createRouterHooks(): RouterHooks {
  return {
    beforeEach: createHooks(),
    beforeResolve: createHooks(),
    pluginSteps: createHooks(),
    change: createHooks(),
    beforeArrive: createHooks(),
    arrive: createHooks(),
    end: createHooks(),
    afterEach: createHooks(),
    error: createHooks(),
    start: createHooks(),
  }
}

/** Tells the error listeners, or the console if there are none. */
export function reportError(hooks: RouterHooks, error: unknown, to: Route, from: Route): void {
  if (!hooks.error.list.length) console.error(error)
  for (const listener of hooks.error.list) {
    try {
      listener(error, to, from)
    } catch (listenerError) {
      console.error(listenerError)
    }
  }
}
