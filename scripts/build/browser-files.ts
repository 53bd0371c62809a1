import { join, posix } from 'node:path'
import { toJson, write } from './files'

/**
 * Has bundlers for the browser take `<module>.browser.js` in place of an ES module. It uses the
 * `browser` field, because webpack 4 reads no `exports` or `imports`. A folder can have one such module.
 */
export function replaceInBrowsers(dist: string, module: string): void {
  const { dir, name } = posix.parse(module)
  const browser = { [`./${name}.js`]: `./${name}.browser.js` }
  write(
    join(dist, 'esm', dir, 'package.json'),
    toJson({ type: 'module', sideEffects: false, browser }),
  )
}
