/** Keeps a failure from going unseen when a view or a page takes care of it. */
import { routerError, warn } from '@switchyard/core/diagnostics/report'
import type { Route } from '@switchyard/core/types'
import type { LoadersOptions } from '../../types/loaders'
import type { PluginContext } from '../define'
import { Redirect, statusOf } from './interrupts'

export type Report = (error: unknown, route: Route) => void

export function createReport(context: PluginContext, onError: LoadersOptions['onError']): Report {
  return (error, route) => {
    if (error instanceof Redirect || statusOf(error) === 404) return
    if (__DEV__ && !onError) {
      console.error(routerError('LOADER_FAILED', route.fullPath).message, error)
    }
    try {
      onError?.(error, route)
    } catch (thrown) {
      context.reportError(thrown)
    }
  }
}

/** For an error that has no view. Call this behind `__DEV__`. */
export function warnIfNotFound(error: unknown, { fullPath }: Route): void {
  if (statusOf(error) === 404) warn('NO_ERROR_VIEW', fullPath)
}
