/** The parts of a classic navigation that depend on `strictCompat`. */
import { isStrict } from '@switchyard/core/diagnostics/compat'
import type { RouterHistory } from '@switchyard/core/history/types'
import type { NavigationDialect } from '@switchyard/core/navigation/dialect'
import { START_LOCATION } from '@switchyard/core/navigation/start-location'
import type { RouterOptions } from '../types/classic'

export function compatRules(
  options: RouterOptions,
  history: RouterHistory,
): Pick<NavigationDialect, 'followsLateRedirect' | 'onRefusal'> {
  return {
    followsLateRedirect: (to) => isStrict(options, 'lateRedirect', to.fullPath),
    // vue-router 3 pushes the current route's URL, which at the start is `/`.
    onRefusal(from): void {
      const url = history.location || '/'
      if (from === START_LOCATION && url !== '/' && isStrict(options, 'refusedStart', url)) {
        history.push('/')
      }
    },
  }
}
