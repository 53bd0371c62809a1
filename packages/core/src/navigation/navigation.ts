import type { Route } from '../types'

/** How a navigation began: as the router's first, by `push` or `replace`, or by back or forward. */
export type NavigationType = 'initial' | 'push' | 'replace' | 'pop'

/** The running or the latest navigation. */
export interface Navigation<R = Route> {
  readonly to: R
  readonly from: R
  readonly type: NavigationType
  /** How many entries a `pop` travels, negative for back. Otherwise 0. */
  readonly delta: number
  /** Whether it still waits for guards or components. */
  readonly pending: boolean
  /** Aborts once the navigation will not arrive. Pass it to `fetch`. */
  readonly signal: AbortSignal
}

/** A navigation as the core keeps it. */
export interface Journey {
  to: Route
  from: Route
  type: NavigationType
  delta: number
  status: 'pending' | 'arrived' | 'stopped'
  /** Made on demand: few navigations are asked for their signal. */
  controller?: AbortController
}

export function stopJourney(journey: Journey): void {
  if (journey.status !== 'pending') return
  journey.status = 'stopped'
  journey.controller?.abort()
}

/** A new object each time, so that whoever watches `router.navigation` sees a change. */
export function describeJourney(journey: Journey): Navigation {
  const { to, from, type, delta } = journey
  return {
    to,
    from,
    type,
    delta,
    get pending(): boolean {
      return journey.status === 'pending'
    },
    get signal(): AbortSignal {
      journey.controller ??= new AbortController()
      if (journey.status === 'stopped') journey.controller.abort()
      return journey.controller.signal
    },
  }
}
