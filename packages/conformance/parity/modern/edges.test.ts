// Inputs that the random journeys do not generate. Each test also runs on the oracle.
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { address, openTab, settle } from '../support/tab'
import { oracle, oursOnVue3 } from './subjects'

const component = { render: () => null }
const routes = ['/', '/a', '/b', '/c'].map((path) => ({ path, component }))

beforeEach(() => openTab('/'))

describe.each([
  ['vue-router 5', oracle],
  ['ours', oursOnVue3],
])('%s', (_, { api }) => {
  const routerWith = (options) =>
    api.createRouter({ history: api.createMemoryHistory(), routes, ...options })

  test.for(['/#/', '/#', '#'])('createWebHistory(%j) is a hash history', async (base, context) => {
    const history = api.createWebHistory(base)
    context.onTestFinished(history.destroy)
    const router = routerWith({ history })
    await router.push('/a')
    expect([address(), history.location, router.resolve('/b').href]).toEqual(['/#/a', '/a', '#/b'])
  })

  test('fills in history.state at once', ({ onTestFinished }) => {
    openTab('/a?x')
    onTestFinished(routerWith({ history: api.createWebHistory() }).options.history.destroy)
    expect(history.state).toMatchObject({ back: null, current: '/a?x', position: 0 })
  })

  test('uses a scrollBehavior that is assigned later', async () => {
    const router = routerWith()
    await router.push('/a')
    router.options.scrollBehavior = vi.fn()
    await router.push('/b')
    await settle()
    expect(router.options.scrollBehavior.mock.lastCall[0].path).toBe('/b')
  })

  test('reports the rejection of scrollBehavior for the current route only', async () => {
    const rejecters = []
    const scrollBehavior = (to) => new Promise((_, reject) => rejecters.push(() => reject(to.path)))
    const router = routerWith({ scrollBehavior })
    const errors = []
    router.onError((error) => errors.push(error))
    for (const path of ['/a', '/b']) await router.push(path).then(settle)
    rejecters[0]()
    // The oracle also leaves the second as an unhandled rejection.
    if (api !== oracle.api) rejecters[1]()
    await settle()
    expect(errors).toEqual(api === oracle.api ? [] : ['/b'])
  })

  test('encodes the string of a redirect and of replace, but not of push', async () => {
    const url = '/c?x=a b#c d'
    const more = [
      { path: '/guard', component, beforeEnter: () => url },
      { path: '/record', redirect: url },
    ]
    const seen = []
    for (const [method, to] of [
      ['push', '/guard'],
      ['push', '/record'],
      ['replace', url],
      ['push', url],
    ]) {
      const router = routerWith({
        routes: [...routes, ...more],
        strictCompat: method === 'replace',
      })
      await router[method](to)
      seen.push(router.currentRoute.value.fullPath)
    }
    expect(seen).toEqual([...Array(3).fill('/c?x=a+b#c%20d'), url])
  })

  test('takes `false` for no guard', async () => {
    const router = routerWith({ routes: [{ path: '/a', component, beforeEnter: false }] })
    await router.push('/a')
    expect(router.currentRoute.value.path).toBe('/a')
  })

  test.each([{ status: 403 }, 'denied'])('passes on a lazy rejection with %j', async (reason) => {
    const router = routerWith({ routes: [{ path: '/a', component: () => Promise.reject(reason) }] })
    const onError = vi.fn()
    router.onError(onError)
    await expect(router.push('/a')).rejects.toBe(reason)
    await expect(api.loadRouteLocation(router.resolve('/a'))).rejects.toBe(reason)
    expect(onError.mock.calls.map(([error]) => error)).toEqual([reason])
  })

  test('keeps what is written to START_LOCATION', ({ onTestFinished }) => {
    const start = routerWith().currentRoute.value
    onTestFinished(() => void Object.assign(start, { params: {}, query: {}, name: undefined }))
    Object.assign(start, { params: { id: '1' }, name: 'user' })
    start.query.tab = 'a'
    expect(api.START_LOCATION).toMatchObject({
      params: { id: '1' },
      query: { tab: 'a' },
      name: 'user',
    })
  })

  test('addRoute ignores what follows a route', () => {
    const router = routerWith()
    router.addRoute({ path: '/x', name: 'x', component }, { path: '/y', name: 'y', component })
    expect([router.hasRoute('x'), router.hasRoute('y')]).toEqual([true, false])
  })

  test.each([
    [{ query: {} }, '/a'],
    ['?page=2', '/a?page=2'],
    [{ hash: '#top' }, '/a#top'],
    ['#top', '/a#top'],
  ])('with strictCompat, %j drops the other part', async (to, url) => {
    const router = routerWith({ strictCompat: true })
    await router.push('/a?page=1#token=x')
    await router.replace(to)
    expect(router.currentRoute.value.fullPath).toBe(url)
  })

  test('with strictCompat, follows the redirect of an overtaken navigation', async () => {
    const router = routerWith({ strictCompat: true })
    router.beforeEach(async (to) => to.path !== '/a' || router.push('/b').then(() => '/c'))
    await router.push('/a')
    expect(router.currentRoute.value.path).toBe('/c')
  })
})
