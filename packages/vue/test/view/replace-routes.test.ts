import { describe, expect, it, vi } from 'vitest'
import * as entry from 'vue-switchyard'
import { classicRouter, counter, layout, page, routesFor, settle } from '../harness'
import { apis } from '../harness/apis'

const { pageCache, replaceRoutes } = entry
const CACHED = `<router-view v-slot="{ Component }">
  <keep-alive><component :is="Component" /></keep-alive>
</router-view>`

describe.each(apis)('replaceRoutes, %s API', (api, startApp) => {
  const routeOf = ({ router }) => router.currentRoute.value ?? router.currentRoute
  const replace = (app, routes) => replaceRoutes(app.router, routes).then(settle)

  it('keeps the URL and the instances whose component is the same', async () => {
    const shell = layout('shell', '<router-view /> {{ $route.meta.edition }}')
    const form = counter('form')
    const table = (edition, component = form) => [
      {
        path: '/in',
        component: shell,
        children: [{ path: ':id', component: async () => component, meta: { edition } }],
      },
    ]
    const app = await startApp({ routes: table(1), at: '/in/7?q=a#top' })
    await app.click('#form')
    await replace(app, table(2))
    expect([app.text(), routeOf(app).fullPath]).toEqual(['shell form:1 2', '/in/7?q=a#top'])
    expect(app.router.canGoBack).toBe(false)
    await replace(app, table(3, page('other')))
    expect(app.text()).toBe('shell other 3')
  })

  it('runs the new guards, and asks the page only when it is really left', async () => {
    const log = []
    const note = (name, answer) => (_to, _from, next) => (log.push(name), next(answer))
    const form = page('form', { beforeRouteLeave: note('leave', false) })
    const app = await startApp({ routes: [{ path: '/:any', component: form }], at: '/a' })
    await replace(app, [
      { path: '/a', component: form, beforeEnter: note('enter') },
      ...routesFor('b'),
    ])
    expect(log).toEqual(['enter'])
    await app.visit('/b').catch(() => {})
    expect([log, routeOf(app).path]).toEqual([['enter', 'leave'], '/a'])
  })

  it('follows a new redirect, and updates links', async () => {
    const b = { name: 'b', component: page('b') }
    const app = await startApp({
      routes: [
        { path: '/a', component: page('a') },
        { path: '/b', ...b },
      ],
      at: '/a',
      root: `<router-link :to="{ name: 'b' }" /><router-view />`,
    })
    await replace(app, [
      { path: '/a', redirect: '/moved' },
      { path: '/moved', ...b },
    ])
    expect([app.text(), app.find('a').getAttribute('href')]).toEqual(['b', '/moved'])
  })

  it('keeps cached pages, unless their route has another component', async () => {
    const [a, b] = [counter('a'), counter('b')]
    const table = (pages) =>
      Object.entries(pages).map(([name, component]) => ({
        path: `/${name}`,
        component: async () => component,
        meta: { keepAlive: true },
      }))
    const plugins = [pageCache()]
    const app = await startApp({ routes: table({ a, b }), at: '/a', root: CACHED, plugins })
    await app.click('#a')
    await app.visit('/b')
    await app.click('#b')
    await replace(app, table({ a, b }))
    await replace(app, table({ a, b }))
    expect(app.text()).toBe('b:1')
    await app.visit('/a')
    expect([app.text(), plugins[0].entries.length]).toEqual(['a:1', 2])
    await replace(app, table({ a: counter('c'), b }))
    expect(app.text()).toBe('c:0')
  })

  it('does not call scrollBehavior', async () => {
    const scrollBehavior = vi.fn()
    const routes = [{ path: '/:any', component: page('a') }]
    // The classic API does not scroll in its abstract mode.
    const mode = api === 'classic' ? { mode: 'hash' } : {}
    const app = await startApp({ routes, at: '/a', scrollBehavior, ...mode })
    scrollBehavior.mockClear()
    await replace(app, routes)
    expect(scrollBehavior).not.toHaveBeenCalled()
    await app.visit('/b')
    expect(scrollBehavior).toHaveBeenCalledOnce()
  })

  it.runIf('useBlocker' in entry)('is not held by a blocker, which goes on blocking', async () => {
    let blocker
    const form = page('form', { setup: () => void (blocker = entry.useBlocker(() => true)) })
    const routes = [
      { path: '/form', component: form },
      { path: '/b', component: page('b') },
    ]
    const app = await startApp({ routes, at: '/form' })
    await replace(app, routes)
    app.router.push('/b').catch(() => {})
    await settle()
    expect(blocker.blocked.value.path).toBe('/b')
  })

  it('keeps the old table when the new one is bad', async () => {
    const app = await startApp({ routes: [{ path: '/:any', component: page('a') }], at: '/a' })
    expect(() => replaceRoutes(app.router, undefined)).toThrow(/BAD_ARGUMENT.*array of routes/)
    expect(() => replaceRoutes(app.router, [{}])).toThrow(/BAD_ROUTE/)
    await app.visit('/b')
    expect(app.text()).toBe('a')
  })
})

it('replaceRoutes does not start a router', async () => {
  const router = classicRouter([])
  await replaceRoutes(router, [{ path: '/', name: 'home', component: page('home') }])
  expect([router.hasRoute('home'), router.currentRoute]).toEqual([true, entry.START_LOCATION])
})

it('replaceRoutes wants a router', () => {
  for (const other of [undefined, {}, []]) {
    expect(() => replaceRoutes(other, [])).toThrow(/BAD_ARGUMENT: replaceRoutes/)
  }
})
