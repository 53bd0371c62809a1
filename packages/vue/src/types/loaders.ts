/** Data loading: what a loader gets and gives, and the fields that it adds to a route. */
import type { Route } from '@switchyard/core/types'
import type { RouteMap } from './modern/route-map'
import type { RouterPlugin } from './plugin'
import type { Register } from './typed-routes/register'
import type { ComputedRef } from 'vue'

/* eslint-disable @typescript-eslint/no-explicit-any -- until the app says what its context is */

/** What was given to `loaders({ context })`. Declare its type as `context` in `Register`. */
export type LoaderContext = Register extends { context: infer Context } ? Context : any

/** What a loader's function gets. It runs again when a param or query key that it read changes. */
export interface LoaderArguments<Params = Record<string, any>> {
  readonly params: Params
  readonly query: Route['query']
  /** Aborts once nobody needs the result. Pass it to `fetch`. */
  readonly signal: AbortSignal
  readonly context: LoaderContext
  /** Waits for the data of another loader, which still runs only once. */
  get<Data>(loader: Loader<Data, any>): Promise<Data>
}

/** The last argument of `defineLoader`. */
export interface LoaderOptions {
  /** For how many milliseconds a result is reused for the same inputs. 0 by default. */
  staleTime?: number
  /** The navigation does not wait, so `data` is `undefined` at first. */
  lazy?: boolean
  /** Lets the `prefetch` plugin run the loader, which it does before any guard has run. */
  prefetch?: boolean
}

/** What a component gets from a loader. */
export interface LoaderResult<Data> {
  readonly data: ComputedRef<Data>
  /** What the latest run threw. */
  readonly error: ComputedRef<unknown>
  readonly loading: ComputedRef<boolean>
  /** Runs the loader again. The old data stays meanwhile. The promise never rejects. */
  reload(): Promise<void>
}

/** List it in a route's `load`, and call it in `setup`. `Missing` is `undefined` for a lazy one. */
export interface Loader<Data = unknown, Missing = never> {
  (): LoaderResult<Data | Missing>
  /** For the compiler only. */
  readonly '~data'?: Data
}

type Eager = LoaderOptions & { lazy?: false }
type Named<Name extends keyof RouteMap> = LoaderArguments<
  string extends Name ? Record<string, any> : RouteMap[Name]['params']
>

/** The type of `defineLoader`. */
export interface DefineLoader {
  <Data>(load: (given: LoaderArguments) => Data, options?: Eager): Loader<Awaited<Data>>
  <Data>(
    load: (given: LoaderArguments) => Data,
    options: LoaderOptions,
  ): Loader<Awaited<Data>, undefined>
  <Name extends keyof RouteMap, Data>(
    routeName: Name,
    load: (given: Named<Name>) => Data,
    options?: Eager,
  ): Loader<Awaited<Data>>
  <Name extends keyof RouteMap, Data>(
    routeName: Name,
    load: (given: Named<Name>) => Data,
    options: LoaderOptions,
  ): Loader<Awaited<Data>, undefined>
}

/** The options of `loaders`. */
export interface LoadersOptions {
  /** What every loader gets as `context`: an API client, a store, the request's user. */
  context?: LoaderContext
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
  invalidate(loader?: Loader<any, any>): Promise<void>
  /** Loads a location's components and data for a navigation that may follow. No guard runs. */
  preload(location: Location): Promise<void>
  /** On the server: the current page's data. */
  dehydrate(): LoadersState
  /** In the browser, before the first navigation: takes the data that the server rendered. */
  hydrate(state: LoadersState): void
}
