import { renameSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { replaceInBrowsers } from './browser-files'
import { write } from './files'

/**
 * Puts an empty function in the place of the code for Vue DevTools, which only a bundler that
 * targets browsers then finds, through the `browser` field. Node, Jest and server bundles never load
 * it. CommonJS has none of it, since no bundler could drop it from there in production.
 */
export function keepDevtoolsToBrowsers(dist: string): void {
  const [esm, cjs] = ['esm', 'cjs'].map((format) => join(dist, format, 'vue/devtools'))

  renameSync(join(esm, 'connect.js'), join(esm, 'connect.browser.js'))
  write(join(esm, 'connect.js'), 'export function connect() {}\n')
  replaceInBrowsers(dist, 'vue/devtools/connect')

  write(join(cjs, 'connect.js'), 'exports.connect = function () {}\n')
  for (const folder of ['panel', 'trace']) rmSync(join(cjs, folder), { recursive: true })
}
