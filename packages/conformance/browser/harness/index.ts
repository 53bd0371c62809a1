export { buildFixture, buildPlayground, setups, someSetups, vueVersions } from './builds'
export type { Mode, VueVersion } from './builds'
export { test } from './test'
export { urlOf } from './urlOf'
