import type { CreateRef } from '../runtime/adapter'
import type { LegacyBinding } from './binding'

/** All that the 0.7 API needs from a version of Vue. */
export interface LegacyAdapter {
  shallowRef: CreateRef
  nextTick(callback: () => void): void
  /** `target` is what `use` passes: the constructor on Vue 2, the app on Vue 3. */
  install(target: unknown, binding?: LegacyBinding): void
  mount(App: object, container: string | Element, binding: LegacyBinding): void
}
