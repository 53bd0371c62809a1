import type { RouteRecord } from '@switchyard/core/types'
import { inject, shallowRef, watch } from 'vue'
import type { ShallowRef } from '../runtime/adapter'
import { bindingOf } from '../runtime/binding'
import { findRouter } from '../runtime/inject'
import { matchedRouteKey } from '../runtime/keys'

/** For `setup`: reads the record that the component is shown for. Outside the views there is none. */
export function usePageRecord(): () => RouteRecord | undefined {
  const shown =
    inject<ShallowRef<RouteRecord | undefined> | null>(matchedRouteKey, null) ??
    bindingOf(findRouter())?.adapter.currentRecord?.()
  const record = shallowRef(shown?.value)
  // A view has its next record before it renders, and this component may not outlast that render.
  watch(
    () => shown?.value,
    (next) => (record.value = next),
    { flush: 'post' },
  )
  return () => record.value
}
