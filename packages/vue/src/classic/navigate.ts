/** How `push` and `replace` report back: through callbacks, or else a promise. */
import type { Request } from '@switchyard/core/navigation/dialect'
import { reportError } from '@switchyard/core/navigation/events'
import { isNavigationFailure } from '@switchyard/core/navigation/failures'
import type { RouterCore } from '@switchyard/core/navigation/router-core'
import type { Route as EngineRoute } from '@switchyard/core/types'
import { noop } from '@switchyard/core/values'
import type { Route } from '../types/classic'

export type OnComplete = (route: Route) => unknown
export type OnAbort = (reason: Error) => unknown

export function navigate(
  core: RouterCore,
  request: Request,
  resolve: () => EngineRoute,
  onComplete?: OnComplete,
  onAbort?: OnAbort,
): void {
  let to: EngineRoute
  try {
    to = resolve()
  } catch (error) {
    const { hooks, route } = core
    // The caller gets the error anyway, so the console need not.
    if (hooks.error.list.length) reportError(hooks, error, route, route)
    throw error
  }
  core.navigate(to, {
    ...request,
    onSettled: (route, failure) => (failure ? onAbort?.(failure) : onComplete?.(route as Route)),
    onError: (error) => onAbort?.(error as Error),
  })
}

/** A failure rejects the promise, but nobody has to catch it. A real error stays unhandled. */
export function promiseOf(run: (done: OnComplete, fail: OnAbort) => void): Promise<Route> {
  let done!: OnComplete
  let fail!: (reason: unknown) => void
  const promise = new Promise<Route>((resolve, reject) => {
    done = resolve
    fail = (reason): void => {
      if (isNavigationFailure(reason)) promise.catch(noop)
      reject(reason)
    }
  })
  try {
    run(done, fail)
  } catch (error) {
    fail(error)
  }
  return promise
}
