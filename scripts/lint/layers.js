/** An ESLint rule that keeps the imports of `packages/vue/src` one way. docs/architecture.md says why. */
import { dirname, relative, resolve, sep } from 'node:path'
import { fileURLToPath } from 'node:url'

const source = fileURLToPath(new URL('../../packages/vue/src', import.meta.url))

/** From the top down. Folders in one row may not import each other. */
const LAYERS = [
  ['entries'],
  ['plugins', 'devtools'],
  ['legacy', 'file-routes'],
  ['classic', 'modern'],
  ['composables'],
  ['adapters/vue2', 'adapters/vue3'],
  ['runtime'],
  ['types'],
]

/** The files that describe a version of Vue. Importing one does not choose an adapter. */
const VUE_HELPERS = /^adapters\/vue\d\/(internals|nodes|types)$/

/** The modules of the core that give no access to a router's state. */
const CORE_HELPERS = [
  /^(types|values|hooks)$/,
  /^(diagnostics|url)\//,
  /^history\/(href|types)$/,
  /^navigation\/(failures|lazy|navigation|phases|predecessors|redirects|start-location)$/,
  /^plain\/intercept-links$/,
  /^scroll\/(positions|scroll-to)$/,
]

const CORE = '@switchyard/core'

/** @type {(path: string, folder: string) => boolean} */
const isIn = (path, folder) => `${path}/`.startsWith(`${folder}/`)

/** @type {(file: string) => string} */
const pathInSource = (file) => relative(source, file).split(sep).join('/')

/**
 * The folder of `LAYERS` that a path is in, or for a plugin its own folder.
 *
 * @param {string} path
 * @returns {{ folder: string, row: number } | undefined}
 */
function placeOf(path) {
  const row = LAYERS.findIndex((folders) => folders.some((folder) => isIn(path, folder)))
  const depth = /^(plugins|adapters)\//.test(path) ? 2 : 1
  const folder = path.split('/').slice(0, depth).join('/')
  return row < 0 || folder.endsWith('.ts') ? undefined : { folder, row }
}

/**
 * The id of the message for an import that is not allowed.
 *
 * @param {string} file
 * @param {string} specifier
 * @returns {string | undefined}
 */
function faultOf(file, specifier) {
  const from = placeOf(pathInSource(file))
  if (!from) return
  const isPlugin = isIn(from.folder, 'plugins') && from.folder !== 'plugins/define'
  if (isIn(specifier, CORE)) {
    const isHelper = CORE_HELPERS.some((helper) => helper.test(specifier.slice(CORE.length + 1)))
    return isPlugin && !isHelper ? 'private' : undefined
  }
  if (!specifier.startsWith('.')) return isIn(specifier, 'vue-switchyard') ? 'upward' : undefined

  const target = pathInSource(resolve(dirname(file), specifier))
  const to = placeOf(target)
  if (!to) return 'outside'
  if (to.folder === from.folder || from.folder === 'entries') return
  if (to.row < from.row) return 'upward'
  if (isIn(to.folder, 'plugins')) {
    const isAllowed =
      to.folder === 'plugins/shared' ||
      (to.folder === 'plugins/define' && from.folder !== 'plugins/shared')
    return isAllowed ? undefined : 'otherPlugin'
  }
  if (to.row === from.row) return 'sideways'
  if (isIn(to.folder, 'adapters')) return VUE_HELPERS.test(target) ? undefined : 'adapter'
  // A plugin's own composables and components run in `setup`, where there is no context.
  return isPlugin && !['types', 'composables'].includes(to.folder) ? 'private' : undefined
}

/** @type {import('eslint').Rule.RuleModule} */
export const layers = {
  meta: {
    type: 'problem',
    schema: [],
    messages: {
      loose: `This file is in no layer. Move it into one of ${LAYERS.flat().join(', ')}. A plugin has a folder of its own.`,
      upward: `"{{ specifier }}" is in a higher layer. Move what you need down, or have it passed in. The order is ${LAYERS.map((row) => row.join(' and ')).join(', ')}.`,
      sideways: '"{{ specifier }}" is in the same layer. Move what both need to a lower one.',
      outside: `"{{ specifier }}" is in no layer. Import the core as "${CORE}/...".`,
      adapter: '"{{ specifier }}" ties this file to one adapter. Have an entry pass it in.',
      otherPlugin: '"{{ specifier }}" belongs to another plugin. Move it to plugins/shared.',
      private: '"{{ specifier }}" is private to the router. Use the context of definePlugin.',
    },
  },
  create(context) {
    const { filename } = context
    return {
      Program(node) {
        if (!placeOf(pathInSource(filename))) context.report({ node, messageId: 'loose' })
      },
      // `import`, `export ... from` and `import()`, as a value or as a type.
      /** @param {import('eslint').Rule.Node} node */
      'Literal.source, TSImportType > TSLiteralType > Literal'(node) {
        const specifier = context.sourceCode.getText(node).slice(1, -1)
        const messageId = faultOf(filename, specifier)
        if (messageId) context.report({ node, messageId, data: { specifier } })
      },
    }
  },
}
