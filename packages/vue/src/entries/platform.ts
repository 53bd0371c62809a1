/** Picks what suits the installed Vue. Bundlers settle these tests, and drop the other side. */
import type { RouteRecord } from '@switchyard/core/types'
import { getCurrentInstance, inject, shallowRef, version } from 'vue'
import type { Adapter, ShallowRef } from '../runtime/adapter'
import type { LinkComponent } from '../runtime/link/rules'
import type { CreateDriver } from '../plugins/page-cache'
import { provisionsOf } from '../runtime/provisions'
import { createVue2Adapter } from '../adapters/vue2/adapter'
import { RouterLink as Vue2Link } from '../adapters/vue2/link'
import { createDriver as createVue2Driver } from '../plugins/page-cache/vue2'
import { outerPageOf } from '../adapters/vue2/pages'
import { RouterView as Vue2View } from '../adapters/vue2/view'
import { vue3Adapter } from '../adapters/vue3/adapter'
import { RouterLink as Vue3Link } from '../adapters/vue3/link'
import { outerViewKey } from '../adapters/vue3/nesting'
import { createDriver as createVue3Driver } from '../plugins/page-cache/vue3'
import { RouterView as Vue3View } from '../adapters/vue3/view'

export const adapter: Adapter =
  version < '3' ? /* @__PURE__ */ createVue2Adapter(shallowRef, provisionsOf) : vue3Adapter

export const Link: LinkComponent = version < '3' ? Vue2Link : Vue3Link

export const View: object = version < '3' ? Vue2View : Vue3View

export const createCacheDriver: CreateDriver = version < '3' ? createVue2Driver : createVue3Driver

/** For `setup`: the record that the nearest of our own views shows. */
export function findRecord(): ShallowRef<RouteRecord | undefined> | undefined {
  if (version >= '3') return inject(outerViewKey, null)?.record
  const vm = getCurrentInstance()?.proxy
  return vm ? outerPageOf(vm as never)?.record : undefined
}
