import { describe, expect, it } from 'vitest'
import { ref, watch } from 'vue'
import { RouterLink, useLink, useRoute, useRouter } from 'vue-switchyard'
import { onBeforeRouteLeave, onBeforeRouteUpdate } from 'vue-switchyard'
import { expectWarning, layout, page, routesFor, settle } from '../harness'
import { apis } from '../harness/apis'

describe.each(apis)('the %s API', (_, startApp) => {
  const routes = [...routesFor('a', 'b'), { path: '/user/:id', component: page('user') }]

  /** Runs `use` in the setup of a component, and gives its result. */
  async function using(use) {
    let result
    const Probe = { setup: () => void (result = use()), template: '<i />' }
    const root = { components: { Probe }, template: '<Probe /><router-view />' }
    return [await startApp({ routes, at: '/a', root }), result]
  }

  it('gives the router and the route to the root and to a page', async () => {
    const seen = []
    const setup = () => void seen.push([useRouter(), useRoute().path])
    const table = [{ path: '/a', component: page('a', { setup }) }]
    const root = { setup, template: '<router-view />' }
    const { router } = await startApp({ routes: table, at: '/a', root })
    expect(seen.map(([given, path]) => [given === router, path])).toEqual([
      [true, '/a'],
      [true, '/a'],
    ])
  })

  it('updates `useRoute()` before anything renders, and lets it be watched', async () => {
    const seen = []
    const [app, route] = await using(() => {
      const route = useRoute()
      watch(route, () => seen.push(`watched ${route.path}`))
      return route
    })
    app.router.afterEach(() => void seen.push(route.params.id))
    await app.visit('/user/7')
    expect(seen).toEqual(['7', 'watched /user/7'])
  })

  it('keeps `useLink()` in step with its refs and the route', async () => {
    const to = ref('/user/1')
    const [app, link] = await using(() => RouterLink.useLink({ to }))
    const state = () => [link.href.value, link.isActive.value, link.isExactActive.value]
    expect(state()).toEqual(['/user/1', false, false])
    await link.navigate()
    expect(state()).toEqual(['/user/1', true, true])
    to.value = '/user/2'
    expect([...state(), link.route.value.params.id]).toEqual(['/user/2', false, false, '2'])
    await link.navigate({ ctrlKey: true })
    expect(app.router.canGoBack && app.vm.$route.path).toBe('/user/1')
  })

  it('takes an empty and an external target in `useLink()`', async () => {
    const [, links] = await using(() => ['', 'mailto:a@example.com'].map((to) => useLink({ to })))
    expect(links.map((link) => link.href.value)).toEqual(['/a', 'mailto:a@example.com'])
    expect(links.map((link) => link.route.value.href)).toEqual(['/a', 'mailto:a@example.com'])
  })

  it('lets a child with an empty path stand for its parent in `useLink()`', async () => {
    const children = ['', 'a', 'b'].map((path) => ({ path, component: page(path || 'index') }))
    const table = [{ path: '/in', component: layout('in'), children }, ...routes]
    let links
    const setup = () => void (links = ['/in', '/in/b'].map((to) => useLink({ to })))
    const root = { setup, template: '<router-view />' }
    const app = await startApp({ routes: table, at: '/in/a', root })
    const state = () => links.flatMap((link) => [link.isActive.value, link.isExactActive.value])
    expect(state()).toEqual([true, false, false, false])
    await app.visit('/in')
    expect(state()).toEqual([true, true, false, false])
    await app.visit('/a')
    expect(state()).toEqual([false, false, false, false])
  })

  describe('guard composables', () => {
    function guarded(calls, name) {
      const note = (event) => (to, from, next) => {
        calls.push(`${event} ${name}`)
        next(to.query.refuse ? false : undefined)
      }
      return page(name, {
        setup() {
          onBeforeRouteLeave(note('leave'))
          onBeforeRouteUpdate(note('update'))
        },
      })
    }

    it('guard the page that a component is inside', async () => {
      const calls = []
      const component = layout('host', '<Inner />', { components: { Inner: guarded(calls, 'x') } })
      const app = await startApp({ routes: [{ path: '/x', component }, ...routes], at: '/x' })
      await app.visit('/x?page=2')
      await app.router.push('/a?refuse=1').catch(() => {})
      expect(app.vm.$route.fullPath).toBe('/x?page=2')
      await app.visit('/a', '/b')
      expect(calls).toEqual(['update x', 'leave x', 'leave x'])
    })

    it('follow an instance that goes on to serve another record', async () => {
      const calls = []
      const component = guarded(calls, 'x')
      const table = [{ path: '/x', component }, { path: '/y', component }, ...routes]
      const app = await startApp({ routes: table, at: '/x' })
      await app.visit('/y', '/y?page=2', '/a', '/x', '/a')
      expect(calls).toEqual(['leave x', 'update x', 'leave x', 'leave x'])
    })

    it('rest while their page is cached', async () => {
      const calls = []
      const app = await startApp({
        routes: [{ path: '/x/:id', component: guarded(calls, 'x') }, ...routes],
        at: '/x/1',
        root: '<keep-alive><router-view :key="$route.path" /></keep-alive>',
      })
      await app.visit('/x/2', '/a', '/b', '/x/1', '/a')
      expect(calls).toEqual(['update x', 'leave x', 'leave x'])
    })

    it('warn outside a view', async () => {
      await using(() => onBeforeRouteLeave(() => {}))
      await settle()
      expectWarning('GUARD_OUTSIDE_VIEW')
    })
  })
})
