/** What Nuxt 2 does to a router. vue-router runs each test too, which proves the test right. */
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { oracle, oursOnVue2 } from '../classic/subjects'
import { openTab, settle } from '../support/tab'

describe.each([
  ['vue-router', oracle],
  ['ours', oursOnVue2],
])('%s under Nuxt 2', (_, { Router, mount }) => {
  const page = (text: string) => ({ render: (h: any) => h('p', text) })
  const routes = () => [
    { path: '/', component: page('home') },
    { path: '/a', component: page('a') },
    { path: '/b', component: page('b') },
  ]

  function start(router: any, render: (h: any) => unknown) {
    const { element, unmount } = mount(router, { render })
    onTestFinished(unmount)
    return element
  }

  test('links use the `push` and `resolve` that are assigned to the router', async () => {
    const router: any = new Router({ mode: 'abstract', routes: routes() })
    const resolve = router.resolve.bind(router)
    router.resolve = (to: string, ...rest: unknown[]) => resolve(to.toLowerCase(), ...rest)
    const push = vi.spyOn(router, 'push')
    const link = start(router, (h) => h('router-link', { props: { to: '/A' } })) as HTMLElement
    expect(link.getAttribute('href')).toBe('/a')
    link.click()
    await settle()
    expect([push.mock.calls.length, router.currentRoute.path]).toEqual([1, '/a'])
  })

  test('a redirect is reported before it arrives, as a failure of type 2', () => {
    const router = new Router({ mode: 'abstract', routes: routes() })
    router.beforeEach((to, _from, next) => (to.path === '/a' ? next('/b') : next()))
    const seen: unknown[] = []
    // The server waits for this hook, so a redirect that had already arrived would hang the request.
    router.replace('/a', undefined, (failure: any) => {
      seen.push(failure._isRouter, failure.type)
      router.afterEach((to) => seen.push(to.path))
    })
    expect(seen).toEqual([true, 2, '/b'])
  })

  test('a navigation before the app exists is not repeated, and its anchor waits for the app', async () => {
    openTab('/a#end')
    const scrolls: unknown[] = []
    const router = new Router({
      mode: 'history',
      routes: routes(),
      scrollBehavior(this: any, to) {
        scrolls.push([to.hash, !!this.app])
      },
    })
    const hook = vi.fn()
    router.afterEach(hook)
    await router.replace('/a#end')
    await settle()
    expect(start(router, (h) => h('router-view')).textContent).toBe('a')
    await settle()
    expect(hook).toHaveBeenCalledOnce()
    expect(scrolls).toEqual([['#end', true]])
  })

  test('a guard swaps a record’s loader for the component', async () => {
    const load = vi.fn(async () => page('loaded'))
    const router = new Router({ mode: 'abstract', routes: [{ path: '/a', component: load }] })
    router.beforeEach(async ({ matched: [{ components }] }, _from, next) => {
      components.default = await (components.default as typeof load)()
      next()
    })
    const element = start(router, (h) => h('div', [h('router-view')]))
    await router.push('/a')
    await settle()
    expect([element.textContent, load.mock.calls.length]).toEqual(['loaded', 1])
  })

  test('a record holds the page’s instance, whose node is marked as a view’s', async () => {
    const router = new Router({ mode: 'abstract', routes: routes() })
    start(router, (h) => h('div', [h('routerView', { nuxtChild: true })]))
    await router.push('/a')
    await settle()
    const { $vnode } = router.currentRoute.matched[0].instances.default as any
    expect($vnode.data).toMatchObject({ nuxtChild: true, routerView: true })
  })
})
