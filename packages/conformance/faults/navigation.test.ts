import { describe, expect, test, vi } from 'vitest'
import { modes, pairs } from './support/pairs'
import { address, open, page, routesFor, settle } from './support/tab'

const fail = () => JSON.parse('{')

describe.each(pairs)('navigation, $name', (pair) => {
  const routes = routesFor('a', 'b', 'c', 'd')

  describe.each(modes)('in %s mode', (mode) => {
    const prefix = mode === 'hash' ? '/#' : ''
    async function start() {
      const app = await open(pair, `${prefix}/a`, { mode, routes })
      const expectAt = (name) => {
        expect([app.route().path, app.text()]).toEqual([`/${name}`, name])
        if (mode !== 'abstract') expect(address()).toBe(`${prefix}/${name}`)
      }
      return { ...app, expectAt }
    }

    test.for([
      ['is cancelled', (next) => next(false)],
      ['fails', (next) => next(new Error('no'))],
      ['throws', fail],
      ['redirects to the current page', (next) => next('/a')],
    ])('a forward that %s leaves the URL on its page', async ([how, answer]) => {
      const app = await start()
      await app.push('/b')
      await app.push('/c')
      await app.go(-2)
      const remove = app.router.beforeEach((to, _from, next) =>
        to.path === '/b' ? answer(next) : next(),
      )
      await app.go(1)
      app.expectAt('a')
      remove()
      if (how.startsWith('redirects')) return
      await app.go(2)
      app.expectAt('c')
    })

    test('a second press during a slow guard is undone with the first', async () => {
      const app = await start()
      await app.push('/b')
      await app.push('/c')
      const waiting = []
      const remove = app.router.beforeEach((_to, _from, next) => void waiting.push(next))
      await app.go(-1)
      await app.go(-1)
      waiting.forEach((next) => next(false))
      await settle()
      app.expectAt('c')
      remove()
      await app.go(-1)
      app.expectAt('b')
    })
  })

  test('a push to the current page cancels a slow navigation', async () => {
    const app = await open(pair, '/a', { routes })
    let release
    app.router.beforeEach((_to, _from, next) => void (release = next))
    const slow = app.push('/b')
    await settle()
    const { signal } = app.router.navigation
    await app.push('/a')
    release()
    expect([(await slow).type, signal.aborted, app.text()]).toEqual([8, true, 'a'])
  })

  const bounce = (to) => ({ '/b': '/c', '/c': '/b' })[to.path]
  test.for([
    ['a guard', (router) => router.beforeEach((to, _from, next) => next(bounce(to)))],
    [
      'a slow guard',
      (router) =>
        router.beforeEach((to, _from, next) => void Promise.resolve(bounce(to)).then(next)),
    ],
    [
      'pushes in a guard',
      (router) =>
        router.beforeEach((to, _from, next) =>
          bounce(to) ? void router.push(bounce(to)).catch(() => {}) : next(),
        ),
    ],
    [
      'the table',
      (router) =>
        router.setRoutes([
          routes[0],
          routes[3],
          ...['/b', '/c'].map((path) => ({ path, redirect: bounce({ path }) })),
        ]),
    ],
  ])('a loop through %s gives one error that names it', async ([, arm]) => {
    const app = await open(pair, '/a', { mode: 'history', routes })
    arm(app.router)
    // Not awaited: a guard that pushes never answers its own navigation.
    void app.push('/b')
    await settle()
    expect(app.errors.map(({ message }) => message)).toEqual([
      expect.stringMatching(/REDIRECT_LOOP: 30, (\/b -> \/c -> \/b|\/c -> \/b -> \/c)$/),
    ])
    expect([address(), app.text(), app.router.navigation.pending]).toEqual(['/a', 'a', false])
    expect([await app.push('/d'), app.text()]).toEqual([undefined, 'd'])
  })

  test('a loop through afterEach ends in an error too', async () => {
    const app = await open(pair, '/a', { routes })
    app.router.afterEach((to) => bounce(to) && app.router.replace(bounce(to)).catch(() => {}))
    await app.push('/b')
    expect(app.errors.map(({ code }) => code)).toEqual(['REDIRECT_LOOP'])
    expect(`/${app.text()}`).toBe(app.route().path)
  })

  test('hooks and listeners that throw leave the router working', async () => {
    vi.spyOn(console, 'error').mockImplementation(() => {})
    vi.spyOn(window, 'scrollTo').mockImplementation(() => {})
    const broken = [
      { path: '/props', component: page('props'), props: fail },
      { path: '/lazy', component: fail },
      { path: '/redirect', redirect: fail },
      {
        path: '/enter',
        component: { ...page('enter'), beforeRouteEnter: (_to, _from, next) => next(fail) },
      },
    ]
    const app = await open(pair, '/a', {
      mode: 'history',
      routes: [...routes, ...broken],
      scrollBehavior: fail,
    })
    const heard = vi.fn()
    app.router.afterEach(fail)
    app.router.afterEach(heard)
    app.router.onError(fail)
    for (const [at, { path }] of broken.entries()) {
      await (async () => app.push(path))().catch(() => {})
      expect(app.router.navigation.pending, path).toBe(false)
      expect([await app.push(`/b?${at}`), address(), app.text()]).toEqual([
        undefined,
        `/b?${at}`,
        'b',
      ])
      expect(heard.mock.lastCall[0].fullPath).toBe(`/b?${at}`)
    }
  })

  test('cached layouts mount each child once', async () => {
    const mounted = []
    const view = '<div><keep-alive><router-view /></keep-alive></div>'
    const nested = ['user', 'list'].map((name) => ({
      path: `/${name}`,
      component: { template: view },
      children: [{ path: 'in', component: { ...page(name), mounted: () => mounted.push(name) } }],
    }))
    const router = pair.createRouter({ routes: nested })
    await router.push('/user/in')
    const { element } = pair.mount(router, { template: view })
    await router.push('/list/in')
    await settle()
    router.back()
    await settle()
    expect([mounted, element.textContent]).toEqual([['user', 'list'], 'user'])
  })
})
