import { warn } from '@switchyard/core/diagnostics/report'
import type { Guard, RouteRecord } from '@switchyard/core/types'
import { noop } from '@switchyard/core/values'
import { inject, onActivated, onDeactivated, onUnmounted, watch } from 'vue'
import type { ShallowRef } from '../runtime/adapter'
import { matchedRouteKey } from '../runtime/keys'
import { findRecord } from '../entries/platform'

/**
 * Keeps a guard on the record that the component is shown for, while it is on show. Returns a
 * function that takes it off for good.
 */
export function addPageGuard(list: 'leaveGuards' | 'updateGuards', given: Guard): () => void {
  const provided = inject<ShallowRef<RouteRecord | undefined> | null>(matchedRouteKey, null)
  const own = findRecord()
  const record = provided ?? own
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
  // Under our own view, one instance may go on to serve another record with the same component.
  // An outlet such as Ionic's keeps each page for its own record, and changes the ref for the next.
  function follow(to?: RouteRecord, from?: RouteRecord): void {
    const before = Object.values(from?.components ?? {})
    if (holder && Object.values(to?.components ?? {}).some((page) => before.includes(page))) hold()
  }
  if (record === own) watch(() => record.value, follow, { flush: 'post' })
  onActivated(hold)
  onDeactivated(release)
  onUnmounted(release)
  return (): void => {
    isRemoved = true
    release()
  }
}
