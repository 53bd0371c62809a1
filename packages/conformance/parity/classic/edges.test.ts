// Inputs that the random journeys do not generate. Each test also runs on the oracle.
import { beforeEach, describe, expect, test } from 'vitest'
import { address, openTab, position, settle } from '../support/tab'
import { oracle, oursOnVue2, oursOnVue3 } from './subjects'

const blank = { render: () => null }
const routes = ['/', '/a', '/b', '/c'].map((path) => ({ path, component: blank }))

beforeEach(() => openTab('/'))

describe.each([
  ['vue-router 3', oracle],
  ['ours on Vue 2', oursOnVue2],
  ['ours on Vue 3', oursOnVue3],
])('%s', (_, { Router, mount }) => {
  test('takes `false` for no guard', async () => {
    const component = { ...blank, beforeRouteEnter: false }
    const router = new Router({ routes: [{ path: '/a', component, beforeEnter: false }] })
    router.beforeEach(false)
    expect((await router.push('/a')).path).toBe('/a')
  })

  test('writes any query value as a string', async () => {
    const router = new Router({ mode: 'abstract', routes })
    const loop = {}
    loop.self = loop
    for (const value of [new Date(0), loop, new URL('https://example.com/'), /x/, [[1, 2]]]) {
      const { fullPath } = router.match({ path: '/a', query: { value } })
      expect(decodeURIComponent(fullPath)).toBe(`/a?value=${value}`)
    }
  })

  describe('with strictCompat', () => {
    const start = (onTestFinished, prepare) => {
      const router = new Router({ mode: 'history', routes, strictCompat: true })
      prepare?.(router)
      onTestFinished(mount(router, blank).unmount)
      return router
    }

    test.for([
      [{ query: {} }, '/a'],
      ['?page=2', '/a?page=2'],
      [{ hash: '#top' }, '/a#top'],
      ['#top', '/a#top'],
    ])('%j drops the other part', async ([to, url], { onTestFinished }) => {
      openTab('/a?page=1#token=x')
      await start(onTestFinished).replace(to)
      expect(address()).toBe(url)
    })

    test('addRoute keeps a route with the same name', ({ onTestFinished }) => {
      const router = start(onTestFinished)
      for (const path of ['/x', '/y']) {
        router.addRoute({ path, children: [{ path: 'list', name: 'List' }] })
      }
      const depths = ['/x/list', '/y/list'].map((path) => router.match(path).matched.length)
      expect([...depths, router.match({ name: 'List' }).path]).toEqual([2, 2, '/x/list'])
    })

    test('addRoute under an unknown parent adds at the top', ({ onTestFinished }) => {
      const router = start(onTestFinished)
      router.addRoute('nobody', { path: '/x' })
      expect(router.match('/x').matched).toHaveLength(1)
    })

    test.for([
      ['goes on', () => undefined, '/'],
      ['redirects', (to) => ({ ...to, replace: true }), '/x'],
    ])('a guard adds routes and %s', async ([, answer, url], { onTestFinished }) => {
      const router = start(onTestFinished)
      const remove = router.beforeEach((to, from, next) => {
        remove()
        router.addRoutes([{ path: '/x', component: blank }])
        next(answer(to))
      })
      await expect(router.push('/x')).rejects.toMatchObject({ type: url === '/' ? 8 : 2 })
      expect([address(), router.currentRoute.matched.length]).toEqual([url, 1])
    })

    test.for([false, new Error('no')])('next(%s) at the start shows /', async (answer, context) => {
      openTab('/a')
      start(context.onTestFinished, (router) => router.beforeEach((to, from, next) => next(answer)))
      await settle()
      expect([address(), position()]).toEqual(['/', '2 of 2'])
    })
  })
})
