import { describe, expect, test, vi } from 'vitest'
import { computed } from 'vue'
import {
  createWebHistory,
  isNavigationFailure,
  loadRouteLocation,
  NavigationFailureType,
} from 'vue-switchyard'
import { deferred, expectWarning, modernRouter, mountApp, page, routesFor, settle } from './harness'

const { aborted, cancelled, duplicated } = NavigationFailureType

async function routerAfter(urls, more = [], options = {}) {
  const router = modernRouter([...routesFor('a', 'b', 'c'), ...more], options)
  for (const url of urls) await router.push(url)
  return router
}

/** Where the router and its history stand. They must agree. */
const placeOf = (router) => [router.currentRoute.value.fullPath, router.options.history.location]

async function go(router, delta) {
  router.go(delta)
  await settle()
}

describe('a modern navigation', () => {
  test('is asynchronous, and shows its progress', async () => {
    const router = await routerAfter(['/a'])
    const state = computed(() => [router.navigation.pending, router.canGoBack])
    const pushed = router.push('/b')
    expect([placeOf(router), state.value]).toEqual([
      ['/a', '/a'],
      [true, false],
    ])
    expect(await pushed).toBe(undefined)
    expect([placeOf(router), state.value]).toEqual([
      ['/b', '/b'],
      [false, true],
    ])
  })

  test('resolves with its failure, and tells afterEach', async () => {
    const router = await routerAfter(['/a'])
    const hook = vi.fn()
    router.afterEach(hook)
    router.beforeEach((to) => to.name !== 'b')
    const failures = [await router.push('/a'), await router.push('/b')]
    expect(failures[0].message).toMatch(/^Avoided redundant navigation/)
    expect(isNavigationFailure(failures[0], duplicated)).toBe(true)
    expect(isNavigationFailure(failures[1], aborted)).toBe(true)
    expect(hook.mock.calls.map((call) => call[2])).toEqual(failures)
    expect(await router.push({ path: '/a', force: true })).toBe(undefined)
  })

  test('is cancelled by a later one, even by a duplicate, and its redirect is dropped', async () => {
    const slow = deferred()
    const router = await routerAfter(['/a'])
    router.beforeEach((to) => (to.name === 'b' ? slow.promise : true))
    const first = router.push('/b')
    const { signal } = router.navigation
    await settle()
    await router.push('/a')
    slow.resolve('/c')
    expect([(await first).type, signal.aborted]).toEqual([cancelled, true])
    expect(placeOf(router)).toEqual(['/a', '/a'])
    expectWarning('STRICT_COMPAT')
  })

  test('carries state through redirects', async () => {
    const router = await routerAfter(
      ['/a'],
      [{ path: '/r', redirect: { path: '/b', state: { r: 2 } } }],
    )
    router.beforeEach((to) => to.name !== 'b' || '/c')
    await router.push({ path: '/r', state: { own: 1 } })
    expect(router.currentRoute.value.redirectedFrom.path).toBe('/r')
    expect(router.options.history.state).toMatchObject({
      own: 1,
      r: 2,
      back: '/a',
      current: '/c',
      replaced: false,
    })
  })

  test.each([
    ['guards', [], '/b', '/c -> /b -> /c'],
    [
      'records',
      [
        { path: '/x', redirect: '/y' },
        { path: '/y', redirect: '/x' },
      ],
      '/x',
      '/y -> /x -> /y',
    ],
  ])('ends a loop of %s with one error', async (_, routes, url, loop) => {
    const router = await routerAfter(['/a'], routes)
    const onError = vi.fn()
    router.onError(onError)
    router.beforeEach((to) => (to.name === 'b' ? '/c' : '/b'))
    const error = await router.push(url).catch((reason) => reason)
    expect(error.code).toBe('REDIRECT_LOOP')
    expect(error.message).toContain(loop)
    expect([onError.mock.calls.length, placeOf(router)]).toEqual([1, ['/a', '/a']])
  })

  test('fails if a redirect leads nowhere', async () => {
    const router = await routerAfter([], [{ path: '/r', redirect: () => undefined }])
    router.onError(() => {})
    await expect(router.push('/r')).rejects.toThrow('BAD_REDIRECT')
  })

  test('warns when no route matches', async () => {
    await routerAfter(['/nowhere'])
    expectWarning('NO_MATCH', '/nowhere')
  })

  test('waits for a guard that takes next, and takes its first answer', async () => {
    const router = await routerAfter(['/a'])
    let answer
    router.beforeEach((_to, _from, next) => (answer = next))
    const pushed = router.push('/b')
    await settle()
    expect(placeOf(router)).toEqual(['/a', '/a'])
    answer(false)
    answer()
    expect([(await pushed).type, placeOf(router)]).toEqual([aborted, ['/a', '/a']])
    expectWarning('NEXT_CALLED_TWICE')
  })

  test('isReady rejects with the first error, and resolves after an arrival', async () => {
    const error = new Error('no')
    const router = await routerAfter([], [{ path: '/x', component: () => Promise.reject(error) }])
    router.onError(() => {})
    const ready = router.isReady()
    await expect(router.push('/x')).rejects.toBe(error)
    await expect(ready).rejects.toBe(error)
    router.push('/a')
    await router.isReady()
    expect(placeOf(router)).toEqual(['/a', '/a'])
  })
})

describe('back and forward', () => {
  test('tell the listeners of the history, unless there is nowhere to go', async () => {
    const router = await routerAfter(['/a', '/b'])
    const listener = vi.fn()
    router.options.history.listen(listener)
    await go(router, 1)
    await go(router, -1)
    expect(listener.mock.calls).toEqual([
      ['/a', '/b', { delta: -1, type: 'pop', direction: 'back' }],
    ])
    expect(router.navigation).toMatchObject({ type: 'pop', delta: -1 })
  })

  test.each([
    ['refuses', () => false],
    ['throws', () => Promise.reject(new Error('no'))],
    ['redirects to a refusal', (to) => to.name === 'b' && '/c'],
  ])('are undone when a guard %s', async (_, guard) => {
    const router = await routerAfter(['/a', '/b', '/c'])
    await go(router, -2)
    router.onError(() => {})
    const remove = router.beforeEach(guard)
    await go(router, 1)
    expect(placeOf(router)).toEqual(['/a', '/a'])
    remove()
    await go(router, 2)
    expect(placeOf(router)).toEqual(['/c', '/c'])
  })

  test('rewrite an entry that has come to redirect', async () => {
    const router = await routerAfter(['/a', '/b'])
    router.addRoute({ path: '/a', name: 'a', redirect: '/c' })
    await go(router, -1)
    expect([placeOf(router), router.navigation.type]).toEqual([['/c', '/c'], 'pop'])
    await go(router, 1)
    expect(placeOf(router)).toEqual(['/b', '/b'])
  })

  test('are ignored while the router is not listening', async () => {
    const router = await routerAfter(['/a', '/b'])
    router.listening = false
    await go(router, -1)
    expect(placeOf(router)).toEqual(['/b', '/a'])
  })
})

test('scrollBehavior is asked after each render, with the position that was left', async () => {
  const scrollTo = vi.spyOn(window, 'scrollTo').mockImplementation(() => {})
  const scrollBehavior = vi.fn((_to, _from, saved) => saved ?? { top: 5 })
  history.replaceState(null, '', '/a')
  const app = await mountApp(
    await routerAfter([], [], { history: createWebHistory(), scrollBehavior }),
  )
  vi.spyOn(window, 'scrollY', 'get').mockReturnValue(40)
  await app.visit('/b', '/b')
  await new Promise((resolve) => (app.router.afterEach(resolve), app.router.back()))
  await settle()
  expect(scrollBehavior.mock.calls.map(([to, from, saved]) => [to.path, from.path, saved])).toEqual(
    [
      ['/a', '/', null],
      ['/b', '/a', null],
      ['/b', '/b', null],
      ['/a', '/b', { left: 0, top: 40 }],
    ],
  )
  expect(scrollTo.mock.calls.map(([{ top }]) => top)).toEqual([5, 5, 5, 40])
})

test('loadRouteLocation loads lazy components, and refuses a redirect', async () => {
  const lazy = page('lazy')
  const router = modernRouter([
    { path: '/lazy', component: async () => ({ default: lazy }) },
    { path: '/r', redirect: '/lazy' },
  ])
  const route = await loadRouteLocation(router.resolve('/lazy'))
  expect(route.matched[0].components.default).toBe(lazy)
  await expect(loadRouteLocation(router.resolve('/r'))).rejects.toThrow('NOTHING_TO_LOAD')
})
