/**
 * The entries of file-based routes that lead to vue-router 5's build plugin, which an app installs
 * as `vue-router-tools`. The manifest names that in `peerDependenciesMeta` alone: with a version
 * range, a package manager could ask the registry for a package of that name, which is not ours.
 */
import { join } from 'node:path'
import { autoRoutes, forwardHelpers } from './entries'
import { write } from './files'

/** `export *` would fail before any code could say what to install, so each name is listed. */
const UNPLUGIN_NAMES = [
  'AutoExportLoaders',
  'DEFAULT_OPTIONS',
  'EditableTreeNode',
  'VueRouterAutoImports',
  'comparePathScore',
  'compileFilePathMatcher',
  'compileHashMatcher',
  'compileQueryMatcher',
  'compileStringPathMatcher',
  'compileTreeNodeMatcher',
  'createRootTreeNode',
  'createRouteTree',
  'createRoutesContext',
  'createTreeNodeValue',
  'extractDefinePageInfo',
  'generateParamParserDeclarations',
  'generateResolverModule',
  'generateRouteTypes',
  'getFileBasedRouteName',
  'getPascalCaseRouteName',
  'isRawParamParserSource',
  'resolveOptions',
  'transformPageComponent',
]

/** What a forward does once it has the module as `tools`, and our helpers as `forward`. */
interface Forward {
  subpath: string
  /** Without this, the entry is CommonJS only, as Volar wants. */
  esm?: string[]
  cjs: string[]
  /** What stands for the module if it is not installed. Without this, that is an error. */
  fallback?: string
}

const forwards: Forward[] = [
  {
    subpath: 'vite',
    esm: [
      `import { fileURLToPath } from 'node:url'`,
      `const experimental = fileURLToPath(new URL('../esm/experimental.js', import.meta.url))`,
      `export default forward.withOurPlugins(tools.default, experimental)`,
    ],
    cjs: [
      `const experimental = require.resolve('../esm/experimental.js')`,
      `Object.defineProperty(exports, '__esModule', { value: true })`,
      `exports.default = forward.withOurPlugins(tools.default, experimental)`,
    ],
  },
  {
    subpath: 'unplugin',
    esm: [`export const { ${UNPLUGIN_NAMES.join(', ')} } = tools`, `export default tools.default`],
    cjs: [`module.exports = tools`],
  },
  // Nuxt lists this one in every app. With no build plugin, there is no `<route>` block to check.
  { subpath: 'volar/sfc-route-blocks', cjs: [`module.exports = tools`], fallback: '() => []' },
  { subpath: 'volar/sfc-typed-router', cjs: [`module.exports = tools`] },
]

const fileOf = ({ subpath }: Forward): string => `tools/${subpath.replace('/', '-')}`

function filesOf(forward: Forward): Record<string, string[]> {
  const { subpath, esm, cjs, fallback } = forward
  const file = fileOf(forward)
  const target = `'vue-router-tools/${subpath}'`
  const fail = `forward.failToLoad(error, '${subpath}')`
  const required = {
    [`${file}.cjs`]: [
      `'use strict'`,
      `const forward = require('../cjs/${forwardHelpers}.js')`,
      `let tools`,
      `try {`,
      `  tools = require(${target})`,
      `} catch (error) {`,
      `  tools = ${fallback ? `forward.isMissing(error) ? ${fallback} : ${fail}` : fail}`,
      `}`,
      ...cjs,
    ],
    [`${file}.d.cts`]: [`import tools = require(${target})`, `export = tools`],
  }
  if (!esm) return required
  return {
    ...required,
    [`${file}.mjs`]: [
      `import * as forward from '../esm/${forwardHelpers}.js'`,
      `const tools = await import(${target}).catch((error) => ${fail})`,
      ...esm,
    ],
    [`${file}.d.mts`]: [`export * from ${target}`, `export { default } from ${target}`],
  }
}

const autoRoutesTypes = `esm/${autoRoutes.subpath}.d.ts`

export function writeForwards(dist: string): void {
  const files: Record<string, string[]> = Object.assign(
    // Nuxt refers to these types in place of the main entry's, which tell Vue about the router.
    {
      [autoRoutesTypes]: [`import './index.js'`, `export * from '../cjs/${autoRoutes.module}.js'`],
    },
    ...forwards.map(filesOf),
  )
  for (const [path, lines] of Object.entries(files))
    write(join(dist, path), lines.join('\n') + '\n')
}

/** Their part of the `exports` map. */
export function forwardExports(): Record<string, object> {
  const rows = forwards.map((forward) => {
    const base = `./dist/${fileOf(forward)}`
    const esm = { types: `${base}.d.mts`, default: `${base}.mjs` }
    const cjs = { types: `${base}.d.cts`, default: `${base}.cjs` }
    return [`./${forward.subpath}`, forward.esm ? { import: esm, require: cjs } : cjs]
  })
  return {
    [`./${autoRoutes.subpath}`]: { types: `./dist/${autoRoutesTypes}` },
    ...Object.fromEntries(rows),
  }
}
