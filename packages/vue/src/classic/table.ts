import { warnOfDifference } from '@switchyard/core/diagnostics/compat'
import { quietly, warn } from '@switchyard/core/diagnostics/report'
import type { RouterCore } from '@switchyard/core/navigation/router-core'
import { START_LOCATION } from '@switchyard/core/navigation/start-location'
import type { Binding } from '../runtime/binding'
import { touch } from '../runtime/scope'
import type { Route, RouterOptions } from '../types/classic'

/**
 * Tells the links that the table has changed. Given the router, it also shows the current URL's new
 * route, if it has one. A navigation under way is left to finish: it may be the one adding routes.
 * With `strictCompat` it is overtaken, as in vue-router 3.
 */
export function changeTable(
  { table, core }: Binding,
  router?: { options: RouterOptions; match(location: string): Route },
): void {
  touch(table)
  const { route, navigation, history } = core
  if (!router || route === START_LOCATION) return
  if (router.options.strictCompat) return core.visit('replace')
  if (navigation.pending) {
    if (__DEV__) warnIfItArrives(core, router.options)
    return
  }
  const leafOf = ({ matched }: { matched: unknown[] }): unknown => matched[matched.length - 1]
  if (leafOf(quietly(() => router.match(history.location))) !== leafOf(route)) {
    core.visit('replace')
  }
}

/** A guard that adds routes and then redirects, as most do, gets the same result from vue-router. */
function warnIfItArrives({ hooks, navigation }: RouterCore, options: RouterOptions): void {
  const remove = hooks.beforeArrive.add(({ to, type }) => {
    remove()
    if (to === navigation.to && type !== 'pop') {
      warnOfDifference(options, 'addedInNavigation', to.fullPath)
    }
  })
}

/**
 * Only a navigation that ends at no route is a mistake. Links and guards often meet a path before
 * its route has been added. An unknown name has a warning of its own.
 */
export function warnOfNoMatch(
  router: { options: RouterOptions; getRoutes(): unknown[] },
  { hooks }: RouterCore,
): void {
  hooks.beforeArrive.add(({ to }) => {
    if (router.options.strictCompat) return
    if (!to.matched.length && !to.name && router.getRoutes().length) warn('NO_MATCH', to.path)
  })
}
