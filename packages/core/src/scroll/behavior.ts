/** The `scrollBehavior` option: remembers where each entry was left, and asks the app where to go. */
import { reportError } from '../navigation/events'
import { NavigationFailureType } from '../navigation/failures'
import type { NavigationState, NavigationType } from '../navigation/navigation'
import type { RouterCore } from '../navigation/router-core'
import { START_LOCATION } from '../navigation/start-location'
import type { Route } from '../types'
import { createEntryStore, takeOverScrolling, type EntryStore } from './positions'
import { scrollToTarget, type ScrollTarget } from './scroll-to'

export interface ScrollPoint {
  left: number
  top: number
}

/**
 * An API's form of the option. `type` is `undefined` for a navigation to the current location,
 * and `option` is the `scrollBehavior` that was set when the navigation arrived.
 */
export type ScrollDecision<Option = unknown> = (
  to: Route,
  from: Route,
  saved: ScrollPoint | undefined,
  type: NavigationType | undefined,
  option: Option,
) => Promise<ScrollTarget | false | null | void>

const windowPoint = (): ScrollPoint => ({ left: window.scrollX, top: window.scrollY })

/** `options` is read at each navigation, since frameworks assign `scrollBehavior` late. */
export function attachScrollBehavior<Option>(
  core: RouterCore,
  decide: ScrollDecision<Option>,
  afterRender: (callback: () => void) => void,
  options: { scrollBehavior?: Option } = { scrollBehavior: decide as Option },
): void {
  if (typeof window === 'undefined') return
  const { hooks } = core
  /** Under a modal, the window's position is that of the page behind. */
  const shownPath = (): string => (core.behind?.route ?? core.route).fullPath

  hooks.start.add(() => {
    let positions: EntryStore<ScrollPoint> | undefined
    /** Where the window was at its last `scroll` event, before any history move under way. */
    let lastSeen: ScrollPoint
    let arrival: NavigationState | undefined

    function watch(): void {
      const { pending, type } = core.navigation
      if (!pending || type !== 'pop') lastSeen = windowPoint()
    }

    /** The browser keeps restoring positions until there is a `scrollBehavior`. */
    function takeOver(): void {
      if (positions || !options.scrollBehavior) return
      positions = createEntryStore('switchyard:scroll')
      lastSeen = windowPoint()
      window.addEventListener('scroll', watch)
      removers.push(takeOverScrolling(positions, remember))
    }

    function remember(navigation?: NavigationState): void {
      const { route } = core
      const { position } = core.sync
      takeOver()
      if (route === START_LOCATION) return
      // For a plain anchor, the browser may have scrolled already.
      const isAnchor = navigation?.type === 'pop' && navigation.move.isNewEntry
      positions?.set(position, shownPath(), isAnchor ? lastSeen : windowPoint())
    }

    function scroll(to: Route, from: Route, type: NavigationType | undefined): void {
      // Read now: Nuxt assigns another before the render, and only this one can restore a reload.
      const option = options.scrollBehavior
      if (!option || (type && (arrival!.keepsPage || arrival!.isRematch))) return
      const { route } = core
      const { position } = core.sync
      const isReturn = (type === 'pop' || type === 'initial') && !arrival!.move.isNewEntry
      const saved = isReturn ? positions?.get(position, shownPath()) : undefined
      // By the time of the answer, the page may be another's.
      const isCurrent = (): boolean => route === core.route
      const run = (): void => {
        decide(to, from, saved, type, option)
          .then((target) => {
            if (target && isCurrent()) scrollToTarget(target)
            // The `scroll` event is a frame away, and an anchor may be followed before it.
            watch()
          })
          .catch((error: unknown) => isCurrent() && reportError(hooks, error, to, from))
      }
      if (arrival?.deferral) void arrival.deferral.then(() => isCurrent() && afterRender(run))
      else afterRender(run)
    }

    const removers = [
      () => window.removeEventListener('scroll', watch),
      hooks.beforeArrive.add(remember),
      hooks.arrive.add((navigation) => (arrival = navigation)),
      hooks.afterEach.add((to, from, failure) => {
        if (!failure) scroll(to, from, core.navigation.type)
        else if (failure.type === NavigationFailureType.duplicated) scroll(to, from, undefined)
      }),
    ]
    takeOver()
    return () => removers.forEach((remove) => remove())
  })
}
