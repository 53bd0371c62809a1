/** The install recipes, run as the manual prints them, in an app that already has vue-router. */
import { readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { checkout } from '../package/support/run'
import { copyHost } from './support'
import { fileInManual } from './support/manual-files'
import { recipeFor } from './support/recipe'

const pnpm = join(checkout, 'scripts/pnpm/node_modules/.bin')

test.for([
  ['npm', 'npm ci'],
  ['pnpm', 'pnpm install --frozen-lockfile'],
])('with %s, the app and its libraries get ours, also after %s', async ([tool, cleanInstall]) => {
  const host = copyHost('recipes')
  // pnpm would refuse to change the lockfile if it thought that it ran in CI.
  const run = (line: string) => host.run(`PATH="${pnpm}:$PATH"\nset -e\n${line}`, { CI: 'false' })
  await run(`npm pack ./wants-router && ${tool} install`)
  const routers = () => run('node routers.cjs')
  expect(await routers()).toBe('vue-router vue-router vue-router\n')

  await run(recipeFor(tool))
  rmSync(join(host.folder, 'node_modules'), { recursive: true })
  await run(cleanInstall)
  expect(await routers()).toBe('vue-switchyard vue-switchyard vue-switchyard\n')
})

test.for(['vue.config.js', 'jest.config.js'])("the manual's %s is the Vue CLI host's", (file) => {
  const own = readFileSync(join(import.meta.dirname, 'vue-cli', file), 'utf8')
  expect(fileInManual(file)).toBe(`// ${file}\n${own}`)
})
