import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { bundleApp } from './bundle'

const sharedTableFile = new URL('../../../dist/esm/core/matcher/snapshot.js', import.meta.url)

/** Gzipped bytes. Lower one when a change allows it, and raise it only for a reason. */
const budgets = [
  ['vue2', 'classic', 20_700],
  ['vue2', 'modern', 19_500],
  ['vue3', 'classic', 22_000],
  ['vue3', 'modern', 20_400],
] as const

/** For each part, text that survives minifying, and that neither Vue nor another part has. */
const marks = {
  classic: 'NavigationDuplicated',
  modern: 'NAME_OF_ANCESTOR',
  vue2: 'routerViewDepth',
  vue3: 'compatConfig',
  pageCache: 'meta.keepAlive of',
  scrollRestoration: 'data-scroll-key',
  pageTitle: 'meta.title',
  announcer: 'aria-live',
  prefetch: 'saveData',
  chunkRecovery: 'ChunkLoadError',
  viewTransitions: 'data-navigation',
  loaders: 'LOADER_CYCLE',
  defineLoader: 'LOADER_NOT_IN_ROUTE',
  defineQuery: '~standard',
  modalRoutes: 'modalRoutes',
  RouterModal: 'showModal',
  usePageTitle: 'a getter or a ref',
  useBlocker: 'useBlocker()',
}

const partsIn = (code) => Object.keys(marks).filter((part) => code.includes(marks[part]))

describe.each(budgets)('an app on %s with the %s API', async (vue, api, budget) => {
  const [app, alone] = [await bundleApp(vue, api), await bundleApp(vue, 'alone')]

  test(`gains at most ${budget} gzipped bytes`, () => {
    expect(app.gzipped - alone.gzipped).toBeLessThanOrEqual(budget)
  })

  test('carries no other API, adapter or plugin', () => {
    expect(partsIn(app.code)).toEqual([api, vue])
  })

  test('carries nothing that only a server needs', () => {
    // The list of fields that a shared table compares.
    const mark = /alias\W+components\W+pathToRegexpOptions/
    expect(readFileSync(sharedTableFile, 'utf8')).toMatch(mark)
    expect(app.code).not.toMatch(mark)
  })

  test('carries no development message', () => {
    expect(app.code).toContain('REDIRECT_LOOP')
    expect(app.code).not.toMatch(/gave up after|NEXT_NOT_CALLED|PARAMS_WITH_PATH/)
  })
})

test.for(['vue2', 'vue3'])('an app on %s that imports everything has each mark', async (vue) => {
  const other = vue === 'vue2' ? 'vue3' : 'vue2'
  const { code } = await bundleApp(vue, 'everything')
  expect(partsIn(code)).toEqual(Object.keys(marks).filter((part) => part !== other))
})

test.for([
  ['plugin', 2_450, []],
  ['loaders', 6_750, ['loaders', 'defineLoader']],
  ['query', 2_000, ['defineQuery']],
] as const)('the "%s" app gains at most %i gzipped bytes more', async ([name, budget, parts]) => {
  const [app, plain] = [await bundleApp('vue3', name), await bundleApp('vue3', 'modern')]
  expect(partsIn(app.code)).toEqual(['modern', 'vue3', ...parts])
  expect(app.gzipped - plain.gzipped).toBeLessThanOrEqual(budget)
})
