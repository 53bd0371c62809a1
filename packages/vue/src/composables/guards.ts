import { warn } from '@switchyard/core/diagnostics/report'
import type { Guard, RouteRecord } from '@switchyard/core/types'
import { noop } from '@switchyard/core/values'
import { inject, onActivated, onDeactivated, onUnmounted, watch } from 'vue'
import type { ShallowRef } from '../runtime/adapter'
import { bindingOf } from '../runtime/binding'
import { findRouter } from '../runtime/inject'
import { matchedRouteKey, ownRecordKey } from '../runtime/keys'

/** A guard in the types of either API. */
export type AnyGuard = (to: never, from: never, next: never) => unknown

type RecordRef = ShallowRef<RouteRecord | undefined>

/**
 * Keeps a guard on the record that the component is shown for, while it is active. Returns a
 * function that takes it off for good.
 */
export function addPageGuard(list: 'leaveGuards' | 'updateGuards', given: AnyGuard): () => void {
  const provided = inject<RecordRef | null>(matchedRouteKey, null)
  const own =
    inject<RecordRef | null>(ownRecordKey, null) ??
    bindingOf(findRouter())?.adapter.currentRecord?.()
  const record = provided ?? own
  if (!record) {
    if (__DEV__) warn('GUARD_OUTSIDE_VIEW')
    return noop
  }

  // Several components may pass the same function, and each must keep its own place.
  const guard = given.bind(undefined) as Guard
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
