import { describe, expect, it } from 'vitest'
import {
  expectWarning,
  classicRouter,
  layout,
  mountApp,
  page,
  routesFor,
  settle,
  startApp,
} from '../harness'

const missing = { path: '*', component: page('missing') }
const start = (at) =>
  startApp({ routes: [{ path: '/top', name: 'top', component: layout('top') }, missing], at })

describe('adding routes', () => {
  it('puts them before *', async () => {
    const app = await start('/top')
    app.router.addRoute(...routesFor('a'))
    app.router.addRoutes(routesFor('b', 'c'))
    for (const name of ['a', 'b', 'c']) {
      await app.visit({ name })
      expect(app.text()).toBe(name)
    }
  })

  it('can put one under a named parent', async () => {
    const app = await start('/top')
    app.router.addRoute('top', { path: 'in', component: page('in') })
    await app.visit('/top/in')
    expect(app.text()).toBe('top in')
  })

  it('shows the new page when it matches the current URL', async () => {
    const app = await start('/a')
    expect(app.text()).toBe('missing')
    app.router.addRoute(...routesFor('a'))
    await settle()
    expect(app.text()).toBe('a')
  })

  it('replaces a route of the same name', async () => {
    const app = await start('/nowhere')
    app.router.addRoute({ path: '/new', name: 'top', component: page('new') })
    await app.visit('/top')
    expect(app.text()).toBe('missing')
    await app.visit({ name: 'top' })
    expect(app.text()).toBe('new')
    expectWarning('STRICT_COMPAT')
  })

  it('from a guard lands on them after next({ ...to, replace: true })', async () => {
    history.replaceState(null, '', '/a?x=1')
    const router = classicRouter([missing], { mode: 'history' })
    let loaded = false
    router.beforeEach(async (to, from, next) => {
      if (loaded) return next()
      router.addRoutes(await Promise.resolve(routesFor('a')))
      loaded = true
      next({ ...to, replace: true })
    })
    const app = await mountApp(router)
    expect([app.text(), app.vm.$route.fullPath]).toEqual(['a', '/a?x=1'])
  })
})

it('lists its records', () => {
  const meta = { auth: true }
  const records = classicRouter([
    { path: '/top', meta, children: [{ path: 'in', name: 'in' }] },
  ]).getRoutes()
  expect(records).toMatchObject([
    { path: '/top/in', name: 'in', parent: { path: '/top' } },
    { path: '/top', meta },
  ])
})

describe('assigning another router’s matcher', () => {
  it('resets the table, which can then grow again', async () => {
    const app = await start('/top')
    app.router.addRoutes(routesFor('admin'))
    app.router.matcher = classicRouter([missing, ...routesFor('login')]).matcher
    await app.visit('/admin')
    expect(app.text()).toBe('missing')
    app.router.addRoutes(routesFor('staff'))
    await app.visit('/login', '/staff')
    expect(app.text()).toBe('staff')
  })

  it('is seen by links after the next navigation', async () => {
    const root = `<router-link :to="{ name: 'home' }" />`
    const app = await startApp({
      routes: [{ path: '/old', name: 'home' }, missing],
      at: '/x',
      root,
    })
    app.router.matcher = classicRouter([{ path: '/new', name: 'home' }, missing]).matcher
    await app.visit('/y')
    expect(app.find('a').getAttribute('href')).toBe('/new')
  })
})
