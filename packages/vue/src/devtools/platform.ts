import type { Route } from '@switchyard/core/types'

/* eslint-disable @typescript-eslint/no-explicit-any -- apps and instances differ by Vue version */

/** What the code for Vue DevTools needs from a version of Vue. */
export interface Platform {
  /** What DevTools knows as the app, for one of the binding's `apps`. */
  appOf(app: any): object
  /** For an instance from DevTools: its `this`. A functional component has none. */
  thisOf(instance: any): { $route?: Route } | null | undefined
  /** For an instance from DevTools: what a record's `instances` would hold. */
  pageOf(instance: any): unknown
  /** Calls back when what `read` reads has changed, for at least as long as the app lives. */
  watch(app: any, read: () => unknown, callback: () => void): void
}
