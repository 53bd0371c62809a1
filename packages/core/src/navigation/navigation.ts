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

/** What a navigation does to the history. */
export interface Move {
  readonly type: NavigationType
  /** How many entries a `pop` travels, negative for back. Otherwise 0. */
  readonly delta: number
  /** The position of the history entry that it leads to. The next entry has the next number. */
  readonly entry: number
  /** Whether that entry has shown no page before, as after `push` or a click on `<a href="#id">`. */
  readonly isNewEntry: boolean
  /** Whether the browser has animated the move itself, as it does for a swipe. */
  readonly hasUAVisualTransition: boolean
}

/** A page that is on screen behind the router's route, as under a modal. */
export interface Behind<R = Route> {
  readonly route: R
  /** The position of its own history entry. */
  readonly entry: number
}

/** Whether a navigation still runs and, if not, how it ended. `'failed'` is by an error. */
export type NavigationStatus =
  'pending' | 'arrived' | 'aborted' | 'cancelled' | 'duplicated' | 'redirected' | 'failed'

/** One navigation, as the core keeps it and as plugins see it. */
export class NavigationState implements Navigation {
  status: NavigationStatus = 'pending'
  error: unknown
  /** Set while something else stands in for its page. */
  deferral: Promise<void> | undefined
  behind: Behind | undefined
  /** Whether it only opens, changes or closes what is in front of the page. */
  keepsPage = false
  /** Whether it only matches the current path again, after `replaceRoutes`. */
  declare isRematch?: boolean
  /** What its location says of scrolling. */
  scroll: boolean | undefined
  /** Made on demand: few navigations are asked for their signal. */
  controller: AbortController | undefined

  constructor(
    readonly to: Route,
    readonly from: Route,
    readonly move: Move,
  ) {}

  get type(): NavigationType {
    return this.move.type
  }

  get delta(): number {
    return this.move.delta
  }

  get pending(): boolean {
    return this.status === 'pending'
  }

  get signal(): AbortSignal {
    this.controller ??= new AbortController()
    if (!this.pending && this.status !== 'arrived') this.controller.abort()
    return this.controller.signal
  }
}

/** A new object each time, so that whoever watches `router.navigation` sees a change. */
export function describeNavigation(state: NavigationState): Navigation {
  const { to, from, type, delta } = state
  return {
    to,
    from,
    type,
    delta,
    get pending(): boolean {
      return state.pending
    },
    get signal(): AbortSignal {
      return state.signal
    },
  }
}
