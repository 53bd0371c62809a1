/** The `scrollBehavior` option: remembers where each entry was left, and asks the app where to go. */
import { reportError } from '../navigation/events'
import { NavigationFailureType } from '../navigation/failures'
import type { NavigationType } from '../navigation/journey'
import type { Navigator } from '../navigation/navigator'
import { START_LOCATION } from '../navigation/start-location'
import type { Route } from '../types'
import { createEntryStore, takeOverScrolling } from './positions'
import { scrollToTarget, type ScrollTarget } from './scroll-to'

export interface ScrollPoint {
  left: number
  top: number
}

/** An API's form of the option. `type` is `undefined` for a navigation to the current location. */
export type ScrollDecision = (
  to: Route,
  from: Route,
  saved: ScrollPoint | undefined,
  type: NavigationType | undefined,
) => Promise<ScrollTarget | false | null | void>

export function attachScrollBehavior(
  navigator: Navigator,
  decide: ScrollDecision,
  afterRender: (callback: () => void) => void,
): void {
  if (typeof window === 'undefined') return
  const { hooks } = navigator

  hooks.start.add(() => {
    const positions = createEntryStore<ScrollPoint>('switchyard:scroll')

    function remember(): void {
      const { route, position } = navigator
      if (route === START_LOCATION) return
      positions.set(position, route.fullPath, { left: window.scrollX, top: window.scrollY })
    }

    function scroll(to: Route, from: Route, type: NavigationType | undefined): void {
      const { route, position } = navigator
      const isReturn = type === 'pop' || type === 'initial'
      const saved = isReturn ? positions.get(position, to.fullPath) : undefined
      afterRender(() => {
        decide(to, from, saved, type)
          // By now the page may be another's.
          .then((target) => target && route === navigator.route && scrollToTarget(target))
          .catch((error: unknown) => reportError(hooks, error, to, from))
      })
    }

    const removers = [
      takeOverScrolling(positions, remember),
      hooks.beforeArrive.add(remember),
      hooks.afterEach.add((to, from, failure) => {
        if (!failure) scroll(to, from, navigator.navigation.type)
        else if (failure.type === NavigationFailureType.duplicated) scroll(to, from, undefined)
      }),
    ]
    return () => removers.forEach((remove) => remove())
  })
}
