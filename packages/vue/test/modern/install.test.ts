import { describe, expect, test, vi } from 'vitest'
import { inject, isRef, watchEffect } from 'vue'
import {
  createRouter,
  createWebHashHistory,
  createWebHistory,
  START_LOCATION,
} from 'vue-switchyard'
import { isVue2, modernRouter, mountApp, page, routesFor, settle, startApp, Vue } from './harness'

describe('installing a modern router', () => {
  test('shows the page of the address bar, and follows links', async () => {
    history.replaceState(null, '', '/app/a?x=1')
    const router = modernRouter(routesFor('a', 'b'), { history: createWebHistory('/app/') })
    const app = await mountApp(router, '<router-link to="/b" /><router-view />{{ $route.query.x }}')
    expect(app.text()).toBe('a 1')
    expect(app.vm.$router).toBe(router)

    await app.click('a')
    expect([app.text(), location.pathname]).toEqual(['b', '/app/b'])
  })

  test('works with a hash history', async () => {
    history.replaceState(null, '', '/page?x=1#/a')
    const app = await mountApp(
      modernRouter(routesFor('a', 'b'), { history: createWebHashHistory() }),
    )
    expect(app.text()).toBe('a')
    await app.visit('/b')
    expect(location.href).toMatch(/\/page\?x=1#\/b$/)
  })

  test('leaves a navigation that is under way to finish', async () => {
    const router = modernRouter(routesFor('a'))
    const pushed = router.push('/a')
    const app = await mountApp(router)
    expect([await pushed, app.text()]).toEqual([undefined, 'a'])
  })

  test('lets go of the window with the last app, and starts again with the next', async () => {
    history.replaceState(null, '', '/a')
    const router = modernRouter(routesFor('a'), { history: createWebHistory() })
    const removed = vi.spyOn(window, 'removeEventListener')
    ;(await mountApp(router)).unmount()
    expect(removed).toHaveBeenCalledWith('popstate', expect.any(Function))
    expect(router.currentRoute.value).toBe(START_LOCATION)
    expect((await mountApp(router)).text()).toBe('a')
  })

  test('needs a history and a list of routes', () => {
    expect(() => createRouter({ routes: [] })).toThrow('NO_HISTORY')
    expect(() => modernRouter(undefined)).toThrow('BAD_ROUTES')
  })

  test.skipIf(isVue2)('lets guards and hooks inject what the app provides', async () => {
    const seen = []
    const look = () => void seen.push(inject('user'))
    const component = page('a', { beforeRouteEnter: look })
    const router = modernRouter([{ path: '/', component, beforeEnter: look }])
    router.beforeEach(look)
    router.afterEach(look)
    Vue.createApp({}).use(router).provide('user', 'someone')
    await settle()
    expect(seen).toEqual(Array(4).fill('someone'))
  })
})

describe('what libraries rely on', () => {
  test('the router has no mode, and shows its base and a ref of its route', () => {
    const router = modernRouter([], { history: createWebHistory('/app/') })
    expect('mode' in router).toBe(false)
    expect(router.options.history.base).toBe('/app')
    expect(isRef(router.currentRoute)).toBe(true)
    expect(router.currentRoute.value.name).toBe(undefined)
  })

  test('links call the methods that an app has put on the router', async () => {
    const root = '<router-link to="/b" /><router-link id="r" to="/b" replace />'
    const app = await startApp({ routes: routesFor('a', 'b'), at: '/a', root })
    app.router.push = vi.fn()
    app.router.replace = vi.fn()
    await app.click('a')
    await app.click('#r')
    expect(app.router.push.mock.calls).toEqual([['/b']])
    expect(app.router.replace.mock.calls).toEqual([['/b']])
  })

  test('methods work when taken off the router', async () => {
    const { push, resolve, currentRoute } = modernRouter(routesFor('a'))
    await push(resolve('/a'))
    expect(currentRoute.value.name).toBe('a')
  })

  test('records keep their identity, and an alias shares its instances', async () => {
    const app = await startApp({
      routes: [{ path: '/a', alias: '/b', component: page('a') }],
      at: '/b',
    })
    const [original] = app.router.resolve('/a').matched
    const [alias] = app.router.currentRoute.value.matched
    expect(alias.aliasOf).toBe(original)
    expect(app.router.getRoutes()[0]).toBe(original)
    expect(original.instances.default.$options.label).toBe('a')
    expect(original.enterCallbacks).toEqual({})
  })

  test('one `to` goes through every guard, and keeps what is written to its meta', async () => {
    const seen = new Set()
    const meta = { own: 1 }
    const router = modernRouter([{ path: '/a', meta, component: page('a') }])
    router.beforeEach((to) => void seen.add(to).forEach(() => (to.meta.added = 2)))
    router.beforeResolve((to) => void seen.add(to))
    router.afterEach((to) => seen.add(to))
    await router.push('/a')
    expect(seen.add(router.currentRoute.value).size).toBe(1)
    expect([router.currentRoute.value.meta, meta]).toEqual([{ own: 1, added: 2 }, { own: 1 }])
  })

  test('resolving an absolute path, and pushing, depend on no navigation', async () => {
    const router = modernRouter(routesFor('a', 'b'))
    const effect = vi.fn(() => void router.push(router.resolve('/a')))
    const stop = watchEffect(effect)
    await settle()
    await router.push('/b')
    await settle()
    stop()
    expect(effect).toHaveBeenCalledTimes(1)
  })
})
