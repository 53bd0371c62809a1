import { warn } from '@switchyard/core/diagnostics/report'
import type { Guard, RouteRecord } from '@switchyard/core/types'
import { noop } from '@switchyard/core/values'
import { getCurrentInstance, inject, onActivated, onDeactivated, onUnmounted, watch } from 'vue'
import type { Cell } from '../adapter'
import { matchedRouteKey } from '../keys'
import { findRecord } from '../platform'

/**
 * Keeps a guard on the record that the component is shown for, while it is on show. Returns a
 * function that takes it off for good.
 */
export function holdGuard(list: 'leaveGuards' | 'updateGuards', given: Guard): () => void {
  const instance = getCurrentInstance()
  const record =
    instance &&
    (inject<Cell<RouteRecord | undefined> | null>(matchedRouteKey, null) ?? findRecord(instance))
  if (!record) {
    if (__DEV__) warn('GUARD_OUTSIDE_VIEW')
    return noop
  }

  // Several components may pass the same function, and each must keep its own place.
  const guard = given.bind(undefined)
  let holder: Set<Guard> | undefined
  let isRemoved = false

  function release(): void {
    holder?.delete(guard)
    holder = undefined
  }
  function hold(): void {
    release()
    if (record!.value && !isRemoved) holder = (record!.value[list] ??= new Set()).add(guard)
  }

  hold()
  // One instance may go on to serve another record.
  watch(
    () => record.value,
    () => holder && hold(),
    { flush: 'post' },
  )
  onActivated(hold)
  onDeactivated(release)
  onUnmounted(release)
  return (): void => {
    isRemoved = true
    release()
  }
}
