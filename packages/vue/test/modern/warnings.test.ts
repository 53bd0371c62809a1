import { expect, test } from 'vitest'
import { createWebHistory } from 'vue-switchyard'
import { expectWarning, modernRouter, page, routesFor, takeWarnings } from './harness'

const component = page('page')

test.each([
  ['ALIAS_PARAMS', { path: '/u/:id', alias: '/p/:key', children: [{ path: 'x' }] }, '"key"'],
  ['ALIAS_PARAMS', { path: '/u/:id', alias: '/me' }, '"id"'],
  ['CHILD_PARAMS', { path: '/u/:id', children: [{ path: '/posts' }] }, '"id"'],
  ['DUPLICATE_PARAM', { path: '/:id/:id', children: [{ path: 'x' }] }, '"id"'],
  ['DUPLICATE_PARAM', { path: '/:id', children: [{ path: ':id' }] }, '/:id/:id'],
  ['UNNAMED_DEFAULT_CHILD', { path: '/u', name: 'u', children: [{ path: '', component }] }, '"u"'],
  ['ASYNC_COMPONENT', { path: '/u', component: { __asyncLoader() {} } }, '/u'],
  ['PROMISE_COMPONENT', { path: '/u', component: Promise.resolve(component) }, '/u'],
  ['BAD_COMPONENT', { path: '/u', component: 'User' }, '/u'],
  ['BAD_COMPONENT', { path: '/u', components: { side: undefined } }, '"side"'],
])('%s for %j', (code, route, detail) => {
  modernRouter([]).setRoutes([route])
  expectWarning(code, detail)
})

test('a sound table gives no warning', () => {
  const children = [
    { path: '', name: 'home', component },
    { path: '/posts/:id', component: async () => component },
  ]
  modernRouter([
    { path: '/u/:id', name: 'u', alias: '/p/:id', children },
    { path: '/x', alias: '/y/:tab?' },
  ])
  expect(takeWarnings()).toEqual([])
})

test('a history that was not called', () => {
  modernRouter([], { history: createWebHistory })
  expectWarning('HISTORY_NOT_CALLED')
})

test('a guard that calls next twice', async () => {
  const router = modernRouter(routesFor('a'))
  router.beforeEach(function auth(to, from, next) {
    next()
    next(false)
  })
  expect(await router.push('/a')).toBeUndefined()
  expectWarning('NEXT_CALLED_TWICE', '"auth"', '/a')
})

test.each([undefined, false])('a kept hash, with strictCompat %s', async (strictCompat) => {
  const router = modernRouter(routesFor('a'), { strictCompat })
  await router.push('/a')
  await router.push({ query: { page: 1 } })
  expect(takeWarnings()).toEqual([])
  await router.push('/a#top')
  for (const page of [2, 3]) await router.push({ query: { page } })
  expect(router.currentRoute.value.fullPath).toBe('/a?page=3#top')
  if (strictCompat === undefined) expectWarning('STRICT_COMPAT', 'strictCompat')
})

test('a string that replace keeps as typed', async () => {
  const router = modernRouter(routesFor('a'))
  await router.replace('/a?x=1')
  expect(takeWarnings()).toEqual([])
  await router.replace('/a?x=a b')
  expect(router.currentRoute.value.fullPath).toBe('/a?x=a b')
  expectWarning('STRICT_COMPAT', 'a b')
})
