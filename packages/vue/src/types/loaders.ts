/** The `loaders` plugin. */
import type { Route } from '@switchyard/core/types'
import type { RouterPlugin } from './plugin'
import type { Register } from './typed-routes/register'

/* eslint-disable @typescript-eslint/no-explicit-any -- until the app says what its context is */

/** What was given to `loaders({ context })`. Declare its type as `context` in `Register`. */
export type LoaderContext = Register extends { context: infer Context } ? Context : any

/** The options of `loaders`. */
export interface LoadersOptions {
  /** What every loader gets as `context`: an API client, a store, the request's user. */
  context?: LoaderContext
  /**
   * Gets what a loader throws, other than a redirect or a 404, and the error of a lazy component that
   * an `error` view stands in for. Without it, development builds log these.
   */
  onError?: (error: unknown, route: Pick<Route, 'path' | 'fullPath' | 'name'>) => void
  /** After how many milliseconds a route's `pending` view shows. 200 by default. */
  pendingDelay?: number
}

/** What `dehydrate` gives. Send it to the browser as it is, and do not rely on what is inside. */
export interface LoadersState {
  readonly route: string
  readonly loads: readonly object[]
}

/** What `loaders` gives: the plugin, and the handle on its data. */
export interface Loaders<Location> extends RouterPlugin {
  /** What keeps the current page from showing, if anything. Its `status` is 404 after `notFound()`. */
  readonly error: (Error & { status?: number }) | undefined
  /** Forgets the results of a loader, or of all, and runs those again that the page uses. */
  invalidate(loader?: () => { reload(): Promise<void> }): Promise<void>
  /** Loads a location's components and data for a navigation that may follow. No guard runs. */
  preload(location: Location): Promise<void>
  /** On the server: the current page's data. */
  dehydrate(): LoadersState
  /** In the browser, before the first navigation: takes the data that the server rendered. */
  hydrate(state: LoadersState): void
}
