import { describe, expect, it } from 'vitest'
import {
  classicRouter,
  expectWarning,
  mountApp,
  routesFor,
  startApp,
  takeWarnings,
} from '../harness'

const routes = routesFor('a', 'b')

it.each([
  ['DUPLICATE_PARAM', { path: '/:id/(a)/(b)/:id' }, '"id"'],
  ['UNNAMED_DEFAULT_CHILD', { path: '/u', name: 'u', children: [{ path: '' }] }, '"u"'],
])('warns of %s', (code, route, detail) => {
  classicRouter([route])
  expectWarning(code, detail)
})

it('warns of no match only when a navigation ends there', async () => {
  const app = await startApp({ routes, at: '/a', root: '<router-link to="/admin" />' })
  app.router.beforeEach((to, from, next) => next(to.path === '/early' ? '/b' : undefined))
  await app.router.push('/early').catch(() => {})
  expect(takeWarnings()).toEqual([])
  await app.visit('/nowhere')
  expectWarning('NO_MATCH', '/nowhere')
})

describe.each([undefined, false])('with strictCompat %s', (strictCompat) => {
  const expectOne = (words) =>
    strictCompat === false
      ? expect(takeWarnings()).toEqual([])
      : expectWarning('STRICT_COMPAT', words)

  it('keeps the hash', async () => {
    const app = await startApp({ routes, at: '/a#top', strictCompat })
    await app.visit('?page=1', '?page=2')
    expect(app.vm.$route.fullPath).toBe('/a?page=2#top')
    expectOne('"?page=1" at /a')
  })

  it('replaces a route with the same name', () => {
    const router = classicRouter([], { strictCompat })
    for (const path of ['/x', '/y', '/z']) router.addRoute({ path, name: 'List' })
    expect(router.getRoutes()).toHaveLength(1)
    expectOne('"List" (/x)')
  })

  it('goes on after a guard has added routes', async () => {
    const app = await startApp({ routes, at: '/a', strictCompat })
    app.router.beforeEach((to, from, next) => next(app.router.addRoutes([{ path: '/x' }])))
    await app.visit('/b')
    expectOne('after routes were added')
  })

  it('leaves the URL of a refused first navigation', async () => {
    history.replaceState(null, '', '/a')
    const router = classicRouter(routes, { mode: 'history', strictCompat })
    router.beforeEach((to, from, next) => next(false))
    await mountApp(router)
    expect(location.pathname).toBe('/a')
    expectOne('first navigation')
  })
})
