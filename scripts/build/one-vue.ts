/**
 * Vite works out `version < '3'` when it bundles an app, and drops the other Vue's adapter. webpack
 * and esbuild cannot. So the files in `entries/` are built again for each Vue, with that test settled.
 */
import { readFileSync } from 'node:fs'
import { dirname } from 'node:path'
import type { Plugin } from 'rolldown'
import type { Entry } from './entries'
import { sourceOf } from './files'

const COPY = /\.for-vue(\d)(?=\.ts$)/
const folder = dirname(sourceOf('vue/entries/main'))

/** The module that holds an entry's code. Its types are those of `entry.module`. */
export function codeOf({ module, vue }: Entry): string {
  return vue ? `${module}.for-vue${vue}` : module
}

/** Serves `main.for-vue3.ts` and its like, which exist only in the build. */
export const copiesForOneVue: Plugin = {
  name: 'copies-for-one-vue',
  async resolveId(id, importer = '') {
    if (COPY.test(id)) return id
    const [mark] = COPY.exec(importer) ?? []
    if (!mark) return null
    const found = await this.resolve(id, importer.replace(COPY, ''))
    return found && dirname(found.id) === folder ? found.id.replace(/\.ts$/, `${mark}.ts`) : found
  },
  load(id) {
    const [, major] = COPY.exec(id) ?? []
    if (!major) return null
    const source = readFileSync(id.replace(COPY, ''), 'utf8')
    return (
      source
        .replaceAll("version < '3'", String(major < '3'))
        // With the other Vue gone, webpack may read the flag for DevTools too.
        .replace("typeof __webpack_require__ !== 'function'", 'true')
    )
  },
}
