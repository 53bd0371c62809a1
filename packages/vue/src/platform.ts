/** Picks what suits the installed Vue. Bundlers settle these tests, and drop the other side. */
import type { RouteRecord } from '@switchyard/core/types'
import { shallowRef, version } from 'vue'
import type { Adapter, Cell } from './adapter'
import type { LinkRules } from './link/rules'
import type { CreateDriver } from './plugins/page-cache'
import { provisionsOf } from './provisions'
import { createVue2Adapter } from './vue2/adapter'
import { createLink as createVue2Link } from './vue2/link'
import { createDriver as createVue2Driver } from './vue2/page-cache'
import { outerPageOf } from './vue2/pages'
import { RouterView as Vue2View } from './vue2/view'
import { vue3Adapter } from './vue3/adapter'
import { createLink as createVue3Link } from './vue3/link'
import { createDriver as createVue3Driver } from './vue3/page-cache'
import { RouterView as Vue3View } from './vue3/view'

export const adapter: Adapter =
  version < '3' ? /* @__PURE__ */ createVue2Adapter(shallowRef, provisionsOf) : vue3Adapter

export const createLink: (fallback: LinkRules) => object =
  version < '3' ? createVue2Link : createVue3Link

export const View: object = version < '3' ? Vue2View : Vue3View

export const createCacheDriver: CreateDriver = version < '3' ? createVue2Driver : createVue3Driver

/** The record that an instance is shown for, on Vue 2, where a view has no instance to provide it. */
export function findRecord({ proxy }: { proxy: unknown }): Cell<RouteRecord> | undefined {
  return version < '3' ? outerPageOf(proxy as never)?.record : undefined
}
