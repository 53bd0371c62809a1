/**
 * Picks what suits the installed Vue. Vite settles these tests and drops the other side. For other
 * bundlers the build settles them, in the copies behind `/vue3` and `/vue2.7`.
 */
import { routerError } from '@switchyard/core/diagnostics/report'
import { getCurrentInstance, shallowRef, version } from 'vue'
import { createVue2Adapter } from '../adapters/vue2/adapter'
import { RouterLink as Vue2Link } from '../adapters/vue2/link'
import { RouterView as Vue2View } from '../adapters/vue2/view'
import { vue3Adapter } from '../adapters/vue3/adapter'
import { RouterLink as Vue3Link } from '../adapters/vue3/link'
import { RouterView as Vue3View } from '../adapters/vue3/view'
import { useLink } from '../composables'
import { withDevtools } from '../devtools/install'
import { onVue2 } from '../devtools/vue2'
import { onVue3 } from '../devtools/vue3'
import type { Adapter } from '../runtime/adapter'
import type { LinkComponent } from '../runtime/link/rules'
import { provisionsOf } from '../runtime/provisions'

function forVue2(): Adapter {
  if (__DEV__ && version >= '3') throw routerError('WRONG_ENTRY', 'vue2.7', version)
  const currentInstance = (): object | null | undefined => getCurrentInstance()?.proxy
  const adapter = createVue2Adapter(shallowRef, { provisionsOf, currentInstance })
  // Vue 2 apps do not define Vue 3's flag, and no bundler drops code behind an undefined one.
  return __DEV__ ? withDevtools(adapter, onVue2) : adapter
}

function forVue3(): Adapter {
  if (__DEV__ && version?.startsWith('2')) throw routerError('WRONG_ENTRY', 'vue3', version)
  // Vuetify finds the composable on the registered component.
  Vue3Link.useLink = useLink
  // webpack keeps this function in a Vue 2 app too, where the flag is undefined. It does settle
  // the first test, so with webpack only `/vue3` reads the flag.
  return __DEV__ ||
    (typeof __webpack_require__ !== 'function' &&
      typeof __VUE_PROD_DEVTOOLS__ !== 'undefined' &&
      __VUE_PROD_DEVTOOLS__)
    ? withDevtools(vue3Adapter, onVue3)
    : vue3Adapter
}

export const adapter: Adapter =
  version < '3' ? /* @__PURE__ */ forVue2() : /* @__PURE__ */ forVue3()

export const Link: LinkComponent = version < '3' ? Vue2Link : Vue3Link

export const View: object = version < '3' ? Vue2View : Vue3View
