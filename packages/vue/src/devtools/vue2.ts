import type { Instance } from '../adapters/vue2/types'
import type { Platform } from './platform'

export const onVue2: Platform = {
  appOf: (root: Instance) => root,
  thisOf: (vm: Instance) => vm,
  pageOf: (vm: Instance) => vm,
  // The root may still be in `beforeCreate`, where it cannot watch yet.
  watch: (root: Instance, read, callback) => root.$nextTick(() => root.$watch(read, callback)),
}
