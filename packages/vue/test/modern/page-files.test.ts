import { expect, it } from 'vitest'
import { createMemoryHistory, createRouter, defineLoader, loaders } from 'vue-switchyard'
import { _mergeRouteRecord } from '../../src/entries/experimental'
import { mountApp, page } from '../harness'

it('a generated route takes the meta, aliases and loaders of all its pages', async () => {
  const [useA, useB] = ['a', 'b'].map((name) => defineLoader(() => name))
  const showing = (use) => page('', { setup: () => ({ ...use() }), template: '<p>{{ data }}</p>' })
  const route = _mergeRouteRecord(
    {
      path: '/one',
      alias: ['/two'],
      meta: { kept: 1, replaced: 1 },
      components: { default: showing(useA), side: showing(useB) },
    },
    { alias: '/three', meta: { replaced: 2 }, load: useA },
    { load: () => [useB] },
  )
  const history = createMemoryHistory()
  const router = createRouter({ history, routes: [route], plugins: [loaders()] })
  await router.push('/three')
  const app = await mountApp(router, '<router-view /><router-view name="side" />')
  expect([app.text(), router.resolve('/two').meta]).toEqual(['a b', { kept: 1, replaced: 2 }])
})
