import { join } from 'node:path'
import { augmentationsInBothFormats, type Entry } from './entries'
import { facadeOf, write } from './files'
import { codeOf } from './one-vue'

/** Writes the files that `import` and `require` resolve to, with their types. */
export function writeFacades(dist: string, entry: Entry, names: string[]): void {
  const files = names.includes('default') ? withClass(entry, names) : namedOnly(entry)
  for (const [path, lines] of Object.entries(files)) {
    write(join(dist, path), lines.join('\n') + '\n')
  }
}

type Files = Record<string, string[]>

function namedOnly(entry: Entry): Files {
  const { module } = entry
  const facade = facadeOf(entry)
  return {
    [`esm/${facade}.js`]: [`export * from './${module}.js'`],
    [`esm/${facade}.d.ts`]: [...augment(entry, 'esm'), `export * from '../cjs/${module}.js'`],
    [`cjs/${facade}.js`]: [`module.exports = require('./${module}.js')`],
    [`cjs/${facade}.d.ts`]: [...augment(entry, 'cjs'), `export * from './${module}.js'`],
  }
}

/** As with vue-router 3, `require` gives the class itself, which carries the named exports. */
function withClass(entry: Entry, names: string[]): Files {
  const { module } = entry
  const facade = facadeOf(entry)
  const code = codeOf(entry)
  const all = names.filter((name) => name !== 'default').join(', ')
  return {
    [`esm/${facade}.js`]: [
      `export * from './${code}.js'`,
      `export { default } from './${code}.js'`,
    ],
    [`esm/${facade}.d.ts`]: [
      ...augment(entry, 'esm'),
      `export * from '../cjs/${module}.js'`,
      `export { VueRouter as default } from '../cjs/${facade}.class.js'`,
    ],
    // Compilers disagree on what the default import of a CommonJS file is, but not on a named one.
    [`cjs/${facade}.class.d.ts`]: [`export { default as VueRouter } from './${module}.js'`],
    [`cjs/${facade}.js`]: [
      `'use strict'`,
      `const entry = require('./${code}.js')`,
      `const Router = entry.default`,
      `for (const name of Object.keys(entry)) if (!(name in Router)) Router[name] = entry[name]`,
      `// Without this mark, transpiled imports would see a copy that lacks the static getters.`,
      `Object.defineProperty(Router, '__esModule', { value: true })`,
      `module.exports = Router`,
    ],
    [`cjs/${facade}.d.ts`]: [
      ...augment(entry, 'cjs'),
      `import Base, { ${all} } from './${module}.js'`,
      `declare class VueRouter extends Base {}`,
      `declare namespace VueRouter {`,
      `  export { Base as default, ${all} }`,
      `}`,
      `export = VueRouter`,
    ],
  }
}

function augment({ augmentations = [] }: Entry, format: 'esm' | 'cjs'): string[] {
  return augmentations.map((module) => {
    const folder = augmentationsInBothFormats.includes(module) ? format : 'cjs'
    return `import '../${folder}/${module}.js'`
  })
}
