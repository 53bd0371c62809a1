import { routerError } from '../diagnostics/report'
import type { RouteRecord } from '../types'
import { isError, isObject, isPromise } from '../values'

type Loadable = Pick<RouteRecord, 'path' | 'components'>
type Loader = (resolve: (loaded: unknown) => void, reject: (reason: unknown) => void) => unknown

/** These mark a function as a component: a Vue 2 constructor, a functional or a class component. */
const COMPONENT_MARKS = ['cid', 'props', 'displayName', '__vccOpts']

/** The module that each lazy component came in. A function in here is no longer a loader. */
export const modules = /* @__PURE__ */ new WeakMap<object, object>()

export function isLazy(component: unknown): boolean {
  return typeof component === 'function'
    ? !modules.has(component) && !COMPONENT_MARKS.some((mark) => mark in component)
    : isPromise(component)
}

/**
 * Loads the lazy components of the records side by side, and puts each in its loader's place.
 * Calls back once, and at once if every loader does. A failed loader stays, to be tried again.
 *
 * @param keepsRejections - Passes on whatever a loader rejects with, in place of `LOAD_FAILED`.
 * @param tolerates - Asked about each error. With `true`, loading goes on without that component.
 */
export function loadComponents<R extends Loadable>(
  records: R[],
  done: (error?: Error) => void,
  keepsRejections?: boolean,
  tolerates?: (record: R, error: Error) => boolean,
): void {
  let waiting = 1
  function finish(error?: Error): void {
    if (waiting > 0 && (error || !--waiting)) {
      waiting = 0
      done(error)
    }
  }
  for (const record of records) {
    for (const view in record.components) {
      if (!waiting || !isLazy(record.components[view])) continue
      waiting++
      const settle = (error?: Error): void =>
        finish(error && tolerates?.(record, error) ? undefined : error)
      loadView(record, view, settle, keepsRejections)
    }
  }
  finish()
}

function loadView(
  record: Loadable,
  view: string,
  done: (error?: Error) => void,
  keepsRejections?: boolean,
): void {
  const components = record.components!
  let isSettled = false

  function settle(error?: Error): void {
    if (isSettled) return
    isSettled = true
    done(error)
  }
  function fail(reason: string): void {
    settle(routerError('LOAD_FAILED', record.path, view, reason))
  }
  function reject(reason: unknown): void {
    if (isError(reason) || (keepsRejections && reason)) settle(reason as Error)
    else fail(String(reason))
  }
  function resolve(loaded: unknown): void {
    const component = isModule(loaded) ? loaded.default : loaded
    if (!component) return fail('no default export')
    if (Object(component) === component && !modules.has(component)) {
      modules.set(component, component === loaded ? {} : loaded!)
    }
    components[view] = component
    settle()
  }

  try {
    const loader = components[view]
    const result = isPromise(loader) ? loader : (loader as Loader)(resolve, reject)
    // Vue 2's async components may also come as `{ component: promise, loading, ... }`.
    const promise = isObject(result) && !isPromise(result) ? result.component : result
    if (isPromise(promise)) promise.then(resolve, reject)
    else if (!(loader as Loader).length) fail('no promise')
  } catch (error) {
    reject(error)
  }
}

function isModule(value: unknown): value is { default?: unknown } {
  return (
    isObject(value) &&
    !!(value.__esModule || value[Symbol.toStringTag] === 'Module' || value.default)
  )
}
