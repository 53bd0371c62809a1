/** What a loader gets and gives. `/vue2` must not import this file: Vue 2.6 has no `ComputedRef`. */
import type { Route } from '@switchyard/core/types'
import type { ComputedRef } from 'vue'
import type { LoaderContext } from './loaders'
import type { RouteMap } from './modern/route-map'

/* eslint-disable @typescript-eslint/no-explicit-any -- until the app registers its routes */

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
