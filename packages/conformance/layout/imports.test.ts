/** The lint rule for the layers of the binding, as the repository's own config applies it. */
import { fileURLToPath } from 'node:url'
import { ESLint } from 'eslint'
import { expect, it } from 'vitest'
import config from '../../../eslint.config.js'

const cwd = fileURLToPath(new URL('../../..', import.meta.url))
const eslint = new ESLint({ cwd, overrideConfigFile: true, overrideConfig: config })

async function faultsOf(file, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath: `packages/vue/src/${file}` })
  return messages
    .filter(({ ruleId, fatal }) => fatal || ruleId === 'switchyard/layers')
    .map(({ messageId }) => messageId)
}

// The first run loads the rules, which is no one test's time.
await faultsOf('types/a.ts', '')

it.each([
  "import { a } from '../classic/router'",
  "import type { A } from '../classic/router'",
  "export { a } from '../classic/router'",
  "export * from '../classic/router'",
  "void import('../classic/router')",
  "type A = import('../classic/router').A",
])('refuses an import from a higher layer: %s', async (code) => {
  expect(await faultsOf('types/a.ts', code)).toEqual(['upward'])
})

it.each([
  ['runtime/link/a.ts', '../../composables', 'upward'],
  ['runtime/a.ts', 'vue-switchyard', 'upward'],
  ['classic/a.ts', '../modern/router', 'sideways'],
  ['adapters/vue2/a.ts', '../vue3/nodes', 'sideways'],
  ['legacy/a.ts', '../adapters/vue3/adapter', 'adapter'],
  ['runtime/a.ts', '../../../core/src/values', 'outside'],
  ['plugins/one/a.ts', '../one-more/a', 'otherPlugin'],
  ['plugins/shared/a.ts', '../one', 'otherPlugin'],
  ['plugins/define/a.ts', '../one', 'otherPlugin'],
  ['plugins/one/a.ts', '../../runtime/binding', 'private'],
  ['plugins/shared/a.ts', '../../runtime/binding', 'private'],
  ['plugins/one/a.ts', '@switchyard/core/navigation/router-core', 'private'],
  ['plugins/one/a.ts', '../../adapters/vue3/view', 'adapter'],
])('keeps %s from importing %s', async (file, specifier, fault) => {
  expect(await faultsOf(file, `import '${specifier}'`)).toEqual([fault])
})

it.each([
  ['entries/a.ts', '../adapters/vue3/adapter'],
  ['modern/a.ts', '../runtime/binding'],
  ['plugins/define/a.ts', '../../runtime/binding'],
  ['plugins/one/a.ts', './b'],
  ['plugins/one/a.ts', '../define'],
  ['plugins/one/a.ts', '../shared/options'],
  ['plugins/one/a.ts', '../../types/plugin'],
  ['plugins/one/a.ts', '../../adapters/vue2/internals'],
  ['plugins/one/a.ts', '@switchyard/core/url/encoding'],
])('lets %s import %s', async (file, specifier) => {
  expect(await faultsOf(file, `import '${specifier}'`)).toEqual([])
})

it.each(['a.ts', 'utils/a.ts', 'plugins/a.ts', 'adapters/a.ts'])(
  'refuses a file in no layer: %s',
  async (file) => {
    expect(await faultsOf(file, 'export {}')).toEqual(['loose'])
  },
)
