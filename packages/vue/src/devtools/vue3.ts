import { watch, type App, type ComponentPublicInstance } from 'vue'
import { exposedBy, type Instance } from '../adapters/vue3/internals'
import type { Platform } from './platform'

export const onVue3: Platform = {
  // The migration build has a root instance in the place of an app.
  appOf: (app: App | ComponentPublicInstance) => ('$' in app ? app.$.appContext.app : app),
  thisOf: ({ proxy }: Instance) => proxy as ReturnType<Platform['thisOf']>,
  pageOf: exposedBy,
  watch: (_, read, callback) => void watch(read, callback),
}
