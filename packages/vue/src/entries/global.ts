/** The script-tag build: the class, carrying the named exports. For Vue 2.6, 2.7 and 3. */
import { version } from 'vue'
import * as main from './main'
import * as vue2 from './vue2'

/** The script before this one has put Vue there. */
declare const window: { Vue: { use(plugin: object): void } }

const isVue2 = version < '3'
const { default: Router, ...named } = version < '2.7' ? vue2 : main

for (const [name, value] of Object.entries(named)) {
  // The class has some of them already, as getters.
  if (!(name in Router)) Object.assign(Router, { [name]: value })
}

if (isVue2) window.Vue.use(Router)

export default Router
