import { describe, expect, it, vi } from 'vitest'
import { classicRouter, mountApp, page, routesFor, settle, startApp } from '../harness'

const routes = [{ path: '/', component: page('home') }, ...routesFor('a', 'b')]

describe('$router and $route', () => {
  it('are on the root, on pages and on any component', async () => {
    const Probe = { template: '<i>{{ $route.path }} {{ $router.mode }}</i>' }
    const components = { Probe }
    const app = await startApp({
      routes: [{ path: '/:any', component: { components, template: '<div><Probe /></div>' } }],
      at: '/a',
      root: { components, template: '{{ $route.path }} <Probe /><router-view />' },
    })
    await app.visit('/b')
    expect(app.text()).toBe('/b /b abstract /b abstract')
    expect(app.vm.$router).toBe(app.router)
    expect(app.vm.$route).toBe(app.router.currentRoute)
  })

  it('are there for the earliest options', async () => {
    const seen = []
    const component = page('early', {
      beforeCreate() {
        seen.push(this.$route.path)
      },
      data() {
        seen.push(this.$router.currentRoute.path)
        return {}
      },
    })
    await startApp({ routes: [{ path: '/a', component }], at: '/a' })
    expect(seen).toEqual(['/a', '/a'])
  })

  it('show the first route to the root’s `created` when no guard delays it', async () => {
    history.replaceState(null, '', '/b')
    let path
    await mountApp(classicRouter(routes, { mode: 'history' }), {
      template: '<router-view />',
      created() {
        path = this.$route.path
      },
    })
    expect(path).toBe('/b')
  })

  it('can be watched and computed from', async () => {
    const moves = []
    const pages = []
    const app = await startApp({
      routes,
      at: '/a',
      root: {
        template: '{{ loud }}',
        computed: { loud: (vm) => vm.$route.path.toUpperCase() },
        watch: {
          $route: (to, from) => moves.push(`${from.fullPath} ${to.fullPath}`),
          '$route.query.page': (value) => pages.push(value),
        },
      },
    })
    await app.visit('/a?page=2', '/b?page=2')
    expect([moves, pages, app.text()]).toEqual([
      ['/a /a?page=2', '/a?page=2 /b?page=2'],
      ['2'],
      '/B',
    ])
  })

  it('can be watched by a page that stays', async () => {
    const changed = vi.fn()
    const component = page('item', { watch: { '$route.params.id': changed } })
    const app = await startApp({ routes: [{ path: '/:id', component }], at: '/1' })
    await app.visit('/2')
    expect(changed.mock.calls.map(([id]) => id)).toEqual(['2'])
  })

  it('can be kept in data and watched deeply', async () => {
    const changed = vi.fn()
    const app = await startApp({
      routes,
      at: '/a',
      root: {
        template: '<router-view />',
        data: () => ({ router: null, visited: [] }),
        watch: { $route: { handler: changed, deep: true } },
      },
    })
    await app.set({ router: app.router, visited: [app.vm.$route] })
    await app.vm.router.push('/b')
    await settle()
    await app.visit(app.vm.visited[0])
    expect([app.text(), changed.mock.calls.length]).toEqual(['a', 2])
  })
})

describe('several apps on a page', () => {
  const root = '<router-link to="/b">go</router-link><router-view />'

  it('each follow their own router', async () => {
    const one = await startApp({ routes, at: '/a', root })
    const two = await startApp({ routes, at: '/', root })
    await one.click('a')
    expect([one.text(), two.text()]).toEqual(['go b', 'go home'])
    expect([one.vm.$route.path, two.vm.$route.path]).toEqual(['/b', '/'])
    expect(two.find('.router-link-active')).toBe(null)
  })

  it('can share a router, whose guards then run once', async () => {
    const router = classicRouter(routes, { mode: 'history' })
    const guard = vi.fn((to, from, next) => next())
    router.beforeEach(guard)
    const one = await mountApp(router, root)
    const two = await mountApp(router, root)
    await two.click('a')
    expect([one.text(), two.text()]).toEqual(['go b', 'go b'])
    expect(guard.mock.calls.map(([to]) => to.path)).toEqual(['/', '/b'])
  })

  it('keep the shared router listening until the last is gone', async () => {
    const router = classicRouter(routes, { mode: 'history' })
    const one = await mountApp(router)
    const two = await mountApp(router)
    await two.visit('/a', '/b')
    one.unmount()
    history.back()
    await vi.waitFor(() => expect(two.text()).toBe('a'))
  })

  it('do not count one another’s views as parents', async () => {
    let inner
    const host = page('host', {
      async mounted() {
        inner = await startApp({ routes, at: '/a' })
      },
    })
    await startApp({ routes: [{ path: '/', component: host }], at: '/' })
    await vi.waitFor(() => expect(inner?.text()).toBe('a'))
  })
})

describe.each(['hash', 'history'])('unmounting, in %s mode', (mode) => {
  it('removes every listener that the router added', async () => {
    const added = vi.spyOn(window, 'addEventListener')
    const removed = vi.spyOn(window, 'removeEventListener')
    const listeners = (spy) =>
      spy.mock.calls
        .filter(([type]) => type !== 'error')
        .map(([type, listener]) => [type, listener])
    const app = await mountApp(classicRouter(routes, { mode, scrollBehavior() {} }))
    await app.visit('/a')
    app.unmount()
    expect(listeners(added)).not.toEqual([])
    expect(listeners(removed)).toEqual(expect.arrayContaining(listeners(added)))
  })

  it('lets go of the app and its pages', async () => {
    const app = await mountApp(classicRouter(routes, { mode }))
    const [record] = app.router.currentRoute.matched
    expect(app.router.app).toBeTruthy()
    expect(record.instances.default.$options.label).toBe('home')
    app.unmount()
    expect(app.router.app).toBe(null)
    expect(record.instances.default).toBeFalsy()
  })

  it('leaves a router that starts again from the URL, and navigates', async () => {
    const router = classicRouter(routes, { mode })
    const root = '<router-link to="/b">go</router-link><router-view />'
    const first = await mountApp(router, root)
    await first.visit('/b')
    first.unmount()

    history.replaceState(null, '', router.resolve('/a').href)
    const second = await mountApp(router, root)
    expect([second.text(), second.find('.router-link-active')]).toEqual(['go a', null])
    await second.click('a')
    expect([second.text(), second.find('a').getAttribute('aria-current')]).toEqual(['go b', 'page'])
    history.back()
    await vi.waitFor(() => expect(second.text()).toBe('go a'))
  })

  it('leaves a router that shows the same URL again', async () => {
    const router = classicRouter(routes, { mode })
    const first = await mountApp(router)
    await first.visit('/b')
    first.unmount()
    expect((await mountApp(router)).text()).toBe('b')
  })
})
