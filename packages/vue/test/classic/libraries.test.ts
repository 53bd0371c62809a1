// What published libraries and common snippets rely on, whether or not it is documented.
import { expect, it, vi } from 'vitest'
import {
  Router,
  classicRouter,
  isVue2,
  mountApp,
  rejectionOf,
  routesFor,
  startApp,
} from '../harness'

const routes = routesFor('a', 'b')

it('names a duplicate navigation as menus expect', async () => {
  const { router } = await startApp({ routes, at: '/a' })
  const { name, message } = await rejectionOf(router.push('/a'))
  expect(name).toBe('NavigationDuplicated')
  expect(message).toContain('redundant navigation')
})

it('shows its mode, options, base, app and current route', async () => {
  history.replaceState(null, '', '/shop/a')
  const options = { mode: 'history', base: '/shop/', routes }
  const app = await mountApp(new Router(options))
  const { router } = app
  await app.visit('/b')
  expect([router.mode, router.history.base, router.currentRoute.path]).toEqual([
    'history',
    '/shop',
    '/b',
  ])
  expect(router.options).toBe(options)
  expect(router.history.current).toBe(router.currentRoute)
  if (isVue2) expect(router.app === app.vm).toBe(true)
  else expect(router.app).toBeTruthy()
})

it('resolves to a result with no `matched` of its own', () => {
  const resolved = classicRouter(routes).resolve('/a')
  expect(resolved).not.toHaveProperty('matched')
  expect(resolved.route.matched).toHaveLength(1)
})

it('lets Router.prototype.push be wrapped', async () => {
  const app = await startApp({ routes, at: '/a', root: '<router-link to="/b" />' })
  const { push } = Router.prototype
  const wrapper = vi.spyOn(Router.prototype, 'push').mockImplementation(function (location) {
    return push.call(this, location).catch((failure) => failure)
  })
  expect((await app.router.push('/a')).name).toBe('NavigationDuplicated')
  await app.click('a')
  expect([wrapper.mock.calls.length, app.vm.$route.path]).toEqual([2, '/b'])
})

it.each([
  ['frozen', (route) => Object.freeze(route)],
  ['spread', (route) => ({ ...route })],
])('takes a %s route as a location', async (_, copy) => {
  const app = await startApp({ routes, at: '/a?x=1#top' })
  const saved = copy(app.vm.$route)
  await app.visit('/b', saved)
  expect(app.vm.$route.fullPath).toBe('/a?x=1#top')
})

it('gives $route own enumerable fields', async () => {
  const app = await startApp({ routes, at: '/a' })
  expect(Object.keys(app.vm.$route).sort().join(' ')).toBe(
    'fullPath hash matched meta name params path query',
  )
})

it('passes next to a guard whatever its arity', async () => {
  const router = classicRouter(routes)
  router.beforeEach((...parameters) => parameters[2](false))
  await rejectionOf(router.push('/a'))
  expect(router.currentRoute).toBe(Router.START_LOCATION)
})

it('accepts a path with no leading slash, and a child whose path is a URL', async () => {
  vi.mocked(console.warn).mockImplementation(() => {})
  const menu = { path: 'external', children: [{ path: 'https://example.com/docs' }] }
  const app = await startApp({ routes: [menu, ...routes], at: '/a' })
  expect([app.text(), app.router.getRoutes().length]).toEqual(['a', 4])
})
