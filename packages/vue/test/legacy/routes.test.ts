import { describe, expect, it, vi } from 'vitest'
import { expectWarning, layout, page, settle, startLegacy, VueRouter } from './harness'

const to = (name, more) => ({ component: page(name), ...more })

describe('the 0.7 route table', () => {
  it.each([
    ['/user/new', 'new', {}],
    ['/user/a%20b/', 'user profile', { id: 'a b' }],
    ['/user/7/posts', 'user posts', { id: '7' }],
    ['/user/7/x/y', 'user lost', { id: '7' }],
    ['/files/a/b', 'files', { rest: 'a/b' }],
    ['/files/a/b/edit', 'edit', { rest: 'a/b' }],
    ['/x/y/z', 'three', { a: 'x', b: 'y', c: 'z' }],
    ['/files', 'unknown', {}],
    ['/USER/new', 'unknown', {}],
    ['/', 'unknown', {}],
  ])('gives %s to the most specific route', async (url, text, params) => {
    const subRoutes = { '*': to('lost'), '/': to('profile'), posts: to('posts') }
    const app = await startLegacy({
      '*': to('unknown'),
      '/:a/:b/:c': to('three'),
      '/files/*rest/edit': to('edit'),
      '/files/*rest': to('files'),
      '/user/new': to('new'),
      '/user/:id': { component: layout('user'), subRoutes },
    })
    await app.go(url)
    expect([app.text(), app.router.app.$route.params]).toEqual([text, params])
  })

  it('builds $route, with custom fields child over parent', async () => {
    const child = to('posts', { name: 'posts', auth: 'child' })
    const parent = { component: layout('u'), auth: 'parent', zone: 1, subRoutes: { '/p': child } }
    const { router, go } = await startLegacy({ '/u/:id': parent })
    await go('/u/7?bare&n=1&n=2&l[]=x')
    expect(router.app.$route.query).toEqual({ bare: 'true', n: '2', l: ['x'] })
    await go({ name: 'posts', query: { z: [1, 2], a: 'x y', none: null } })

    const { $route, $router } = router.app
    expect(JSON.parse(JSON.stringify($route))).toEqual({
      path: '/u/7/p?a=x%20y&z[]=1&z[]=2',
      name: 'posts',
      params: { id: '7' },
      query: { a: 'x y', z: ['1', '2'] },
      auth: 'child',
      zone: 1,
    })
    expect($route.matched.map(({ handler }) => handler.auth)).toEqual(['parent', 'child'])
    expect($route.router === router && $router === router).toBe(true)
  })

  it('reports a loop of redirects, and stays', async () => {
    const app = await startLegacy({ '/': to('home') })
    app.router.redirect({ '/a': '/b', '/b': '/a' })
    await app.go('/a')
    expectWarning('REDIRECT_LOOP', '/a -> /b')
    expect(app.text()).toBe('home')
  })

  it('refuses bad input, and keeps its routes', async () => {
    const { router, go, text } = await startLegacy({ '/u/:id': to('u', { name: 'u' }) })
    const cycle = to('x', { subRoutes: {} })
    cycle.subRoutes['/again'] = cycle
    expect(() => router.map({ '/u/7': to('seven'), '/bad': {} })).toThrow(/BAD_COMPONENT.*\/bad/)
    expect(() => router.map({ '/x': cycle })).toThrow(/ROUTE_CYCLE/)
    expect(() => router.map([])).toThrow(/BAD_ARGUMENT: router.map/)
    expect(() => router.alias({ '/a': 1 })).toThrow(/BAD_ARGUMENT: router.alias/)
    expect(() => router.beforeEach()).toThrow(/BAD_ARGUMENT: router.beforeEach/)
    expect(() => router.go({ name: 'u' })).toThrow(/MISSING_PARAM.*"id"/)
    expect(() => router.go({ name: 'v' })).toThrow(/UNKNOWN_NAME/)
    expect(() => router.go()).toThrow(/BAD_LOCATION/)
    expect(() => new VueRouter().start()).toThrow(/BAD_ARGUMENT: router.start/)
    await go('/u/7')
    expect(text()).toBe('u')
  })
})

describe('0.7 URLs', () => {
  const address = () => location.pathname + location.hash

  it.each([
    [{}, '/#!/a', '/#!/also'],
    [{ hashbang: false }, '/#/a', '/#/also'],
    [{ history: true, root: '/app' }, '/app/a', '/app/also'],
  ])('with %j follow go, replace, back, stop and start', async (options, start, aliased) => {
    history.replaceState(null, '', start)
    const app = await startLegacy(
      { '/a': to('a'), '/b': to('b'), '/c': to('c') },
      undefined,
      options,
    )
    const { router } = app
    expect(app.text()).toBe('a')
    router.alias({ '/also': '/c' }).go('/b')
    router.replace('/also')
    await settle()
    expect([address(), app.text(), router.app.$route.path]).toEqual([aliased, 'c', '/c'])
    history.back()
    await vi.waitFor(() => expect([address(), app.text()]).toEqual([start, 'a']))

    router.stop()
    history.forward()
    await vi.waitFor(() => expect(address()).toBe(aliased))
    await settle()
    expect(app.text()).toBe('a')
    router.start()
    await settle()
    expect(app.text()).toBe('c')
  })
})
