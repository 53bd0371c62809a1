import { components } from './components'
import { data } from './data'
import { differences } from './differences'
import { navigation } from './navigation'
import { plugins } from './plugins'
import { routes } from './routes'
import { setup } from './setup'

/**
 * What each code means: what went wrong, where, and what to do. Only development builds refer to
 * this table, so production bundles drop it.
 */
export const messages = /* @__PURE__ */ Object.assign(
  /* @__PURE__ */ Object.assign({}, routes, navigation, setup),
  components,
  /* @__PURE__ */ Object.assign({}, plugins, data),
  differences,
)
