/** Picks what suits the installed Vue. */
import * as exported from 'vue'
import type { CreateRef } from '../runtime/adapter'
import { createHost as createVue2Host } from './vue2'
import { createHost as createVue3Host } from './vue3'
import type { Journeys } from './journeys'

/** All that the 0.7 API needs from a version of Vue. */
export interface Host {
  shallowRef: CreateRef
  nextTick(callback: () => void): void
  /** `target` is what `use` passes: the constructor on Vue 2, the app on Vue 3. */
  install(target: unknown, journeys?: Journeys): void
  mount(App: object, container: string | Element, journeys: Journeys): void
}

// Vue 2.6 has no named exports and Vue 3 no default one, so an import by name would fail on either.
const vue = Reflect.get(exported, 'default') ?? exported

export const host: Host = vue.version < '3' ? createVue2Host(vue) : createVue3Host(vue)
