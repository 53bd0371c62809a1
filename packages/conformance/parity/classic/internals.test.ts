// The undocumented parts of vue-router 3 that apps and Nuxt 2 use. Each test also runs on the oracle.
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { address, openTab, position, settle } from '../support/tab'
import { oracle, oursOnVue2, oursOnVue3 } from './subjects'

const blank = { render: () => null }
const routes = ['/', '/a', '/b'].map((path) => ({ path, component: blank }))

beforeEach(() => openTab('/'))

describe.each([
  // The oracle's own class is a subclass of the published function.
  ['vue-router 3', { ...oracle, Router: Object.getPrototypeOf(oracle.Router) }],
  ['ours on Vue 2', oursOnVue2],
  ['ours on Vue 3', oursOnVue3],
])('%s', (_, subject) => {
  const { Router, mount } = subject

  test('router.history navigates', async ({ onTestFinished }) => {
    const router = new Router({ mode: 'history', routes })
    expect([router.history.ready, router.history.router === router]).toEqual([false, true])
    onTestFinished(mount(router, blank).unmount)
    const seen = []
    expect(router.history.push('/a', (route) => seen.push(route.path))).toBeUndefined()
    router.history.push('/a', undefined, (failure) => seen.push(failure.name))
    router.history.replace('/b')
    router.history.onReady(() => seen.push(address()))
    router.history.transitionTo('/a?x')
    expect([...seen, address()]).toEqual(['/a', 'NavigationDuplicated', '/b', '/a?x'])
    expect([router.history.ready, position()]).toEqual([true, '2 of 2'])
    router.history.go(-1)
    await settle()
    expect(router.currentRoute.path).toBe('/')
  })

  test('router.history can be listened to, set, wrapped and torn down', async () => {
    const router = new Router({ mode: 'history', routes })
    const seen = []
    const push = vi.spyOn(router.history, 'push')
    router.history.listen((route) => seen.push(route.path))
    await router.push('/a')
    router.history.updateRoute(router.match('/b'))
    expect([seen, push.mock.calls.length, address()]).toEqual([['/a', '/b'], 1, '/a'])
    router.history.ensureURL()
    expect(address()).toBe('/b')
    router.history.current = router.match('/')
    expect(router.currentRoute.path).toBe('/')
    router.history.teardown()
    expect(router.currentRoute).toBe(Router.START_LOCATION)
  })

  test('router.app can be assigned', async () => {
    const router = new Router({ mode: 'abstract', routes })
    const app = { $nextTick() {} }
    router.app = app
    await router.push('/a')
    expect(router.app).toBe(app)
  })

  test.for(['history', 'hash'])('entries have rising keys in %s mode', async (mode, context) => {
    const router = new Router({ mode, routes, scrollBehavior() {} })
    context.onTestFinished(mount(router, blank).unmount)
    const first = history.state.key
    vi.advanceTimersByTime(10_000)
    await router.push('/a')
    const second = history.state.key
    await router.replace('/b')
    expect([typeof first, +second > +first, history.state.key]).toEqual(['string', true, second])
  })

  test('an ES5 function and a class can both extend it', async () => {
    function Old(options) {
      Router.call(this, options)
    }
    Old.prototype = Object.create(Router.prototype)
    class New extends Router {}
    for (const Subclass of [Old, New]) {
      const router = new Subclass({ mode: 'abstract', routes })
      expect([router instanceof Subclass, router instanceof Router]).toEqual([true, true])
      expect((await router.push('/a')).path).toBe('/a')
    }
    expect(new Router().constructor).toBe(Router)
  })

  test('scrollBehavior waits for an app', async ({ onTestFinished }) => {
    const calls = []
    let isMounted = false
    function scrollBehavior(to) {
      calls.push([to.fullPath, !!this.app, isMounted])
    }
    const router = new Router({ mode: 'history', routes, scrollBehavior })
    await router.replace('/b')
    await router.replace('/a#part')
    await settle()
    expect(calls).toEqual([])
    onTestFinished(mount(router, { ...blank, mounted: () => (isMounted = true) }).unmount)
    await settle()
    expect(calls).toEqual([['/a#part', true, true]])
  })

  test('scrollBehavior can be assigned later', async ({ onTestFinished }) => {
    const router = new Router({ mode: 'history', routes })
    onTestFinished(mount(router, blank).unmount)
    router.options.scrollBehavior = vi.fn()
    await router.push('/a')
    await settle()
    expect(router.options.scrollBehavior).toHaveBeenCalledOnce()
  })
})

test.each(['/a', '/u/:id/:tab?', '/:all+/(\\d+)/*', '/:a-:b', '*'])('regex.keys of %s', (path) => {
  const keysOn = ({ Router }) => new Router({ routes: [{ path }] }).getRoutes()[0].regex.keys
  expect(keysOn(oursOnVue2)).toEqual(keysOn(oracle))
})
