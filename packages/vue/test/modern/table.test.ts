import { describe, expect, test } from 'vitest'
import { computed } from 'vue'
import { expectWarning, layout, modernRouter, page, routesFor, settle, startApp } from './harness'

const pathsOf = (router) => router.getRoutes().map(({ path }) => path)

describe('changing a modern table', () => {
  test('a name in use gives way, with its children and aliases', () => {
    const name = Symbol()
    const router = modernRouter([{ path: '/a', alias: '/z', name, children: routesFor('child') }])
    const remove = router.addRoute({ path: '/b', name })
    expect([pathsOf(router), router.hasRoute('child')]).toEqual([['/b'], false])
    remove()
    expect(router.hasRoute(name)).toBe(false)
  })

  test('a route that gives way to its sibling leaves no alias behind', () => {
    const children = [
      { path: 'old', name: 'x' },
      { path: 'new', name: 'x' },
    ]
    const router = modernRouter([{ path: '/a', alias: '/z', children }])
    expect(pathsOf(router)).toEqual(['/a/new', '/z/new'])
  })

  test('a late child with an empty path wins over its parent', () => {
    const router = modernRouter([{ path: '/a', name: 'a', component: layout('a') }])
    router.addRoute('a', { path: '', name: 'first' })
    router.addRoute('a', { path: '', name: 'second' })
    expect(router.getRoutes().map(({ name }) => name)).toEqual(['first', 'second', 'a'])
    expect(router.resolve('/a').name).toBe('first')
  })

  test('a route that only groups others matches nothing itself', () => {
    const router = modernRouter([{ path: '/a', children: [{ path: 'b', name: 'b' }] }])
    expect([pathsOf(router), router.resolve('/a').matched]).toEqual([['/a/b'], []])
  })

  test('a bad route leaves the table as it was', () => {
    const router = modernRouter(routesFor('a'))
    const nested = { path: 'b', name: 'b', children: [{ path: 'c', name: 'a' }] }
    expect(() => router.addRoute('a', nested)).toThrow('NAME_OF_ANCESTOR: route "a" (/a/b/c)')
    expect(() => router.setRoutes([...routesFor('b'), { path: 'c' }])).toThrow('BAD_PATTERN')
    expect(pathsOf(router)).toEqual(['/a'])
  })

  test('an unknown name gets a warning', () => {
    const router = modernRouter([])
    router.removeRoute('gone')
    expectWarning('UNKNOWN_NAME', 'gone')
    router.addRoute('gone', routesFor('a')[0])
    expectWarning('UNKNOWN_PARENT', 'gone')
  })

  test('whatever has resolved a location follows each change', () => {
    const router = modernRouter([])
    const name = computed(() => router.resolve('/a').name)
    const after = (change) => (change(), name.value)
    let remove
    expect(name.value).toBe(undefined)
    expect(after(() => (remove = router.addRoute(routesFor('a')[0])))).toBe('a')
    expect(after(remove)).toBe(undefined)
    expect(after(() => router.setRoutes(routesFor('a')))).toBe('a')
    expect(after(() => router.removeRoute('a'))).toBe(undefined)
    expect(after(() => router.setRoutes(routesFor('a')))).toBe('a')
    expect(after(router.clearRoutes)).toBe(undefined)
  })

  test('links follow, and the page stays until the app navigates', async () => {
    const root = '<router-link to="/a" /><router-view />'
    const app = await startApp({ routes: routesFor('a'), at: '/a', root })
    app.router.setRoutes([{ path: '/a', component: page('new') }])
    await settle()
    expect([app.text(), app.find('a').className]).toEqual(['a', ''])
    await app.visit({ query: { q: 1 } })
    expect(app.text()).toBe('new')
    expect(app.find('a').getAttribute('aria-current')).toBe('page')
  })

  test('a guard adds a route and redirects to it', async () => {
    const router = modernRouter([{ path: '/:all(.*)', component: page('missing') }])
    router.beforeEach((to) => {
      if (router.hasRoute('a')) return
      router.addRoute(routesFor('a')[0])
      return { ...to, replace: true }
    })
    await router.push('/a?q=1')
    expect(router.currentRoute.value).toMatchObject({ name: 'a', fullPath: '/a?q=1' })
  })
})
