/** What Nuxt 4 does to a router. vue-router runs each test too, which proves the test right. */
import { computed, createApp, h, inject, isReactive, nextTick, provide, reactive } from 'vue'
import { describe, expect, test, vi } from 'vitest'
import { oracle, oursOnVue3 } from '../modern/subjects'
import { address, openTab, position, settle } from '../support/tab'

const page = (text: string) => ({ render: () => h('p', text) })

describe.each([
  ['vue-router', oracle],
  ['ours', oursOnVue3],
])('%s under Nuxt 4', (_, { api, mount }) => {
  const routes = [
    { path: '/', component: page('home') },
    { path: '/a/:id', name: 'a', component: page('a'), meta: { layout: 'wide' } },
    { path: '/old', redirect: '/a/1' },
  ]
  const create = (options = {}) =>
    api.createRouter({ history: api.createMemoryHistory(), routes, ...options })
  const root = { render: () => h('div', h(api.RouterView)) }

  test('a route has the keys that Nuxt copies from the start location', async () => {
    const router = create()
    const keys = Object.keys(router.currentRoute.value).sort()
    expect(keys.join(' ')).toBe('fullPath hash matched meta name params path query redirectedFrom')
    await router.push('/a/1')
    expect(Object.keys(router.currentRoute.value)).toEqual(expect.arrayContaining(keys))
  })

  test('a guard replaces `meta` with a reactive one', async () => {
    const router = create()
    router.beforeEach((to) => void (to.meta = reactive(to.meta)))
    const { element } = mount(router, {
      setup() {
        const route = api.useRoute()
        return () => h('p', `${route.meta.layout}`)
      },
    })
    await router.push('/a/1')
    await nextTick()
    expect(isReactive(router.currentRoute.value.meta)).toBe(true)
    router.currentRoute.value.meta.layout = 'plain'
    await nextTick()
    expect(element.textContent).toBe('plain')
    expect(router.resolve('/a/1').meta.layout).toBe('wide')
  })

  test('the first route loses its name, and is visited again by force', async () => {
    openTab('/a/1?q=x#top')
    const router = create({ history: api.createWebHistory() })
    const { unmount } = mount(router, root)
    await router.isReady()
    const guard = vi.fn()
    router.beforeEach((to, from) => void guard(to.name, from.name))
    const first = router.currentRoute.value
    first.name = undefined
    expect(await router.replace({ ...first, force: true })).toBeUndefined()
    expect(guard.mock.calls).toEqual([['a', undefined]])
    expect([address(), position()]).toEqual(['/a/1?q=x#top', '1 of 1'])
    unmount()
  })

  test('the start location loses its name too, when the first navigation failed', () => {
    const start = create().currentRoute.value
    expect(() => (start.name = undefined)).not.toThrow()
  })

  test('a redirect on the server shows in `redirectedFrom`', async () => {
    const router = create()
    await router.push('/old')
    expect(router.currentRoute.value.redirectedFrom?.fullPath).toBe('/old')
  })

  test('each step of a redirect shares one `redirectedFrom`, the first `to`', async () => {
    const router = create()
    const seen: unknown[] = []
    router.beforeEach((to) => {
      seen.push(to.redirectedFrom ?? to)
      if (to.params.id === '1') return '/a/2'
    })
    router.afterEach((to) => void seen.push(to.redirectedFrom))
    await router.push('/a/1')
    expect([seen.length, new Set(seen).size]).toEqual([3, 1])
  })

  test('a failed page is given its URL through the history, and can be left', async () => {
    openTab('/')
    const history = api.createWebHistory()
    const router = create({ history })
    const { element, unmount } = mount(router, root)
    await router.isReady()
    router.beforeEach((to) => {
      if (to.params.id !== 'lost') return
      history.push(to.fullPath)
      return new Error('Not found')
    })
    await expect(router.push('/a/lost')).rejects.toThrow('Not found')
    await settle()
    expect([address(), position()]).toEqual(['/a/lost', '2 of 2'])
    router.back()
    await settle()
    expect([address(), position(), element.textContent]).toEqual(['/', '1 of 2', 'home'])
    unmount()
  })

  test('routers share one matcher, whose records stay free of a page’s guards', async () => {
    const Guarded = { setup: () => (api.onBeforeRouteLeave(() => false), () => h('p')) }
    const matcher = api.createRouterMatcher([routes[0], { path: '/b', component: Guarded }], {})
    const router = create({ matcher, routes: [] })
    const Provider = {
      props: ['vnode'],
      setup(props: any) {
        const record = inject(api.matchedRouteKey)!
        const copy = () => ({ ...record.value!, leaveGuards: new Set(), updateGuards: new Set() })
        provide(api.matchedRouteKey, computed(copy) as any)
        return () => h(props.vnode)
      },
    }
    await router.push('/b')
    const slot = ({ Component }: any) => h(Provider, { vnode: Component })
    mount(router, { render: () => h(api.RouterView, null, slot) })

    const other = create({ matcher, routes: [] })
    await other.push('/b')
    expect(await other.push('/')).toBeUndefined()
  })

  test('a hot update puts back the records that the app added', async () => {
    const router = create()
    for (const record of router.getRoutes()) Object.assign(record, { _initial: true })
    router.addRoute({ path: '/extra/:id', name: 'extra', component: page('extra'), props: true })

    const copy = { ...router }
    const added = copy.getRoutes().filter((record) => !('_initial' in record))
    copy.clearRoutes()
    for (const route of [...routes, ...added]) copy.addRoute(route as any)

    const { element } = mount(router, root)
    await router.push({ name: 'extra', params: { id: 7 } })
    await nextTick()
    expect(element.innerHTML).toBe('<p id="7">extra</p>')
  })

  test('a hot update rewrites the current route’s `meta` in place', async () => {
    const router = create()
    for (const path of ['/a/1', '/']) {
      await router.push(path)
      const { meta } = router.currentRoute.value
      delete meta.layout
      expect(Object.assign(meta, { title: 'New' })).toEqual({ title: 'New' })
    }
    expect(router.resolve('/').meta).toEqual({})
  })

  test('the registered link has `useLink`, and the options have the history’s base', () => {
    const router = create({ history: api.createWebHistory('/shop/') })
    expect(createApp(root).use(router).component('RouterLink')).toHaveProperty('useLink')
    expect(router.options.history.base).toBe('/shop')
  })

  test('a view’s slot gets a node whose type is the record’s component', async () => {
    const router = create()
    await router.push('/a/1')
    const slot = vi.fn(({ Component }) => [Component])
    // `_n` tells Vue that the slot needs no wrapper.
    const slots = { default: Object.assign(slot, { _n: true }) }
    mount(router, { render: () => h(api.RouterView, { name: undefined, route: undefined }, slots) })
    const [{ Component, route }] = slot.mock.calls[0]
    expect(Component.type).toBe(route.matched[0].components.default)
    expect(route).toBe(router.currentRoute.value)
  })

  // Nuxt's first `scrollBehavior` holds the position to restore after a reload.
  test('a navigation scrolls by the `scrollBehavior` that was set when it arrived', async () => {
    openTab('/')
    const [first, second] = [vi.fn(), vi.fn()]
    const router = create({ history: api.createWebHistory(), scrollBehavior: first })
    const { unmount } = mount(router, root)
    await settle()
    await router.replace({ path: '/', force: true })
    router.options.scrollBehavior = second
    await settle()
    expect([first.mock.calls.length, second.mock.calls.length]).toEqual([2, 0])
    unmount()
  })

  test('the first scroll replaces `scrollBehavior` for the next', async () => {
    openTab('/')
    const calls: string[] = []
    const router = create({
      history: api.createWebHistory(),
      scrollBehavior(_to: unknown, from: unknown) {
        calls.push(from === api.START_LOCATION ? 'first, from the start' : 'first')
        router.options.scrollBehavior = () => void calls.push('second')
      },
    })
    // Nuxt navigates before it mounts.
    createApp(root).use(router)
    await settle()
    await router.push('/a/1')
    await settle()
    expect(calls).toEqual(['first, from the start', 'second'])
  })
})
