/** Picks what suits the installed Vue. */
import * as exported from 'vue'
import type { CreateRef } from '../runtime/adapter'
import { createAdapter as createVue2Adapter } from './vue2'
import { createAdapter as createVue3Adapter } from './vue3'
import type { LegacyBinding } from './binding'

/** All that the 0.7 API needs from a version of Vue. */
export interface LegacyAdapter {
  shallowRef: CreateRef
  nextTick(callback: () => void): void
  /** `target` is what `use` passes: the constructor on Vue 2, the app on Vue 3. */
  install(target: unknown, binding?: LegacyBinding): void
  mount(App: object, container: string | Element, binding: LegacyBinding): void
}

// Vue 2.6 has no named exports and Vue 3 no default one, so an import by name would fail on either.
const vue = Reflect.get(exported, 'default') ?? exported

export const adapter: LegacyAdapter =
  vue.version < '3' ? createVue2Adapter(vue) : createVue3Adapter(vue)
