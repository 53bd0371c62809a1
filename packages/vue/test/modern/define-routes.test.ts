import { expect, test } from 'vitest'
import Router, { createMemoryHistory, createRouter, defineRoutes } from 'vue-switchyard'

const routes = defineRoutes([{ path: '/:lang?/files/:path*', name: 'files', component: {} }])
const deep = { name: 'files', params: { lang: 1, path: ['a', 2] } }

test('a modern route has the params that its type promises', () => {
  const router = createRouter({ history: createMemoryHistory(), routes })
  expect(router.resolve(router.resolve(deep).path).params).toEqual({ lang: '1', path: ['a', '2'] })
  expect(router.resolve('/files').params).toEqual({})
})

test('a classic route has the params that its type promises', () => {
  const router = new Router({ mode: 'abstract', routes })
  expect(router.match(router.match(deep).path).params).toEqual({ lang: '1', path: 'a/2' })
  expect(router.match('/files').params).toEqual({})
})
