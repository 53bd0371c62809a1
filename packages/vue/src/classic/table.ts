import { quietly } from '@switchyard/core/diagnostics/report'
import { START_LOCATION } from '@switchyard/core/navigation/start-location'
import type { Binding } from '../binding'
import { touch } from '../scope'
import type { Route } from './types'

/**
 * Tells the links that the table has changed. Given the router, it also shows the current URL's new
 * route, if it has one. A navigation under way is left to finish: it may be the one adding routes.
 */
export function changeTable(
  { table, navigator }: Binding,
  router?: { match(location: string): Route },
): void {
  touch(table)
  const { route, navigation, history } = navigator
  if (!router || route === START_LOCATION || navigation.pending) return
  const leafOf = ({ matched }: { matched: unknown[] }): unknown => matched[matched.length - 1]
  if (leafOf(quietly(() => router.match(history.location))) !== leafOf(route)) {
    navigator.visit('replace')
  }
}
