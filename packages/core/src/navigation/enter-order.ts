import type { EnterCallback, RouteRecord } from '../types'

/** What one view's `beforeRouteEnter` passed to `next`. */
export interface ViewCallback {
  record: RouteRecord
  view: string
  callback: EnterCallback
}

/**
 * Vue finishes a child before its parent, so a child's callback is held until those of the records
 * above it have run. A parent may never get an instance, so nothing is held past the current render.
 *
 * @param callbacks - From the outermost record inwards.
 */
export function parentsFirst(callbacks: ViewCallback[]): ViewCallback[] {
  const waiting = new Map<ViewCallback, unknown>(callbacks.map((item) => [item, undefined]))

  function run(isRenderOver?: boolean): void {
    let missing: RouteRecord | undefined
    for (const [item, instance] of waiting) {
      if (missing && missing !== item.record && !isRenderOver) return
      if (!instance) missing = item.record
      else {
        waiting.delete(item)
        item.callback(instance)
      }
    }
  }

  return callbacks.map((item) => ({
    ...item,
    callback(instance): void {
      waiting.set(item, instance)
      run()
      if (waiting.has(item)) void Promise.resolve(true).then(run)
    },
  }))
}
