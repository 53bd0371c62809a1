import { join } from 'node:path'

export interface Build {
  name: string
  /** Its name in this folder's `package.json`. */
  dependency: string
  /** Tests of this folder that only this build runs. */
  tests?: string[]
  compatMode?: 2 | 3
  /** Not on Vue 3.2.0, for the fault with async pages that docs/limits.md names. */
  runsTrees?: boolean
}

/** The Vue builds that we claim, beyond the three that `npm test` runs. */
export const builds: Build[] = [
  { name: 'vue3.2.0', dependency: 'vue3.2.0' },
  { name: 'vue3.2', dependency: 'vue3.2', runsTrees: true },
  { name: 'vue3.3', dependency: 'vue3.3', runsTrees: true },
  { name: 'vue3.6', dependency: 'vue3.6', tests: ['vapor/*.test.ts'], runsTrees: true },
  { name: 'compat2', dependency: '@vue/compat', compatMode: 2, tests: ['compat/*.test.ts'] },
  { name: 'compat3', dependency: '@vue/compat', compatMode: 3 },
]

export const folderOf = (dependency: string): string =>
  join(import.meta.dirname, 'node_modules', dependency)
