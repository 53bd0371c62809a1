import { describe, expect, it, vi } from 'vitest'
import {
  Router,
  classicRouter,
  deferred,
  page,
  rejectionOf,
  routesFor,
  settle,
  takeRejections,
  takeWarnings,
} from '../harness'

const { isNavigationFailure, NavigationFailureType } = Router

function routerOnA() {
  const router = classicRouter(routesFor('a', 'b', 'c'))
  router.push('/a')
  return router
}

describe.each(['push', 'replace'])('%s', (method) => {
  it('arrives at once when no guard waits, and resolves with the route', async () => {
    const router = routerOnA()
    const promise = router[method]('/b')
    expect(router.currentRoute.path).toBe('/b')
    expect(await promise).toBe(router.currentRoute)
  })

  it('takes callbacks instead of giving a promise', () => {
    const router = routerOnA()
    const [onComplete, onAbort] = [vi.fn(), vi.fn()]
    expect(router[method]('/b', onComplete, onAbort)).toBeUndefined()
    expect([onComplete.mock.calls, onAbort.mock.calls]).toEqual([[[router.currentRoute]], []])

    router[method]('/b', onComplete, onAbort)
    expect(onComplete).toHaveBeenCalledOnce()
    expect(isNavigationFailure(onAbort.mock.calls[0][0])).toBe(true)
  })

  it('leaves the location object as it was', async () => {
    const location = Object.freeze({
      name: 'b',
      params: Object.freeze({}),
      query: Object.freeze({ x: 1 }),
    })
    expect((await routerOnA()[method](location)).fullPath).toBe('/b?x=1')
  })
})

describe.each([
  ['duplicated', '/a', '/a', () => {}],
  ['aborted', '/b', '/a', (router) => router.beforeEach((to, from, next) => next(false))],
  [
    'redirected',
    '/b',
    '/c',
    (router) => router.beforeEach((to, from, next) => next(to.path === '/b' ? '/c' : undefined)),
  ],
  [
    'cancelled',
    '/b',
    '/c',
    (router) =>
      router.beforeEach((to, from, next) => {
        if (to.path === '/b') router.push('/c')
        next()
      }),
  ],
])('a %s navigation', (type, target, end, arrange) => {
  it('rejects with a failure of that type, which is not an error to onError', async () => {
    const router = routerOnA()
    const onError = vi.fn()
    router.onError(onError)
    arrange(router)
    const failure = await rejectionOf(router.push(target))
    const types = Object.keys(NavigationFailureType)
    expect(
      types.filter((name) => isNavigationFailure(failure, NavigationFailureType[name])),
    ).toEqual([type])
    expect(failure).toBeInstanceOf(Error)
    expect([failure.from.path, failure.to.path, router.currentRoute.path]).toEqual([
      '/a',
      target,
      end,
    ])
    expect(onError).not.toHaveBeenCalled()
  })

  it('need not be caught', async () => {
    const router = routerOnA()
    arrange(router)
    router.push(target)
    expect(await takeRejections()).toEqual([])
  })
})

it('cancels a slow navigation when the current route is asked for again', async () => {
  const router = routerOnA()
  const gate = deferred()
  router.beforeEach((to, from, next) => gate.promise.then(next))
  const slow = rejectionOf(router.push('/b'))
  router.push('/a')
  gate.resolve()
  expect(isNavigationFailure(await slow, NavigationFailureType.cancelled)).toBe(true)
  expect(router.currentRoute.path).toBe('/a')
})

describe('a real error', () => {
  const error = new Error('broken')
  const throwing = () => {
    throw error
  }

  it.each([
    ['thrown', throwing],
    ['passed to next', (to, from, next) => next(error)],
    ['from an async guard', () => Promise.reject(error)],
  ])('%s rejects, reaches onError and leaves the router working', async (_, guard) => {
    const router = routerOnA()
    const onError = vi.fn()
    router.onError(onError)
    const remove = router.beforeEach(guard)
    expect(await rejectionOf(router.push('/b'))).toBe(error)
    expect(onError.mock.calls.map(([reported]) => reported)).toEqual([error])
    expect([isNavigationFailure(error), router.currentRoute.path]).toEqual([false, '/a'])
    remove()
    expect((await router.push('/b')).path).toBe('/b')
  })

  it('surfaces when nobody catches it', async () => {
    const router = routerOnA()
    router.beforeEach(throwing)
    router.push('/b')
    expect(await takeRejections()).toEqual([error])
    expect(takeWarnings().join()).toContain('broken')
  })
})

describe('onReady', () => {
  it('waits for the first navigation, and afterwards calls back at once', async () => {
    const router = classicRouter(routesFor('a', 'b'))
    const gate = deferred()
    const [early, late] = [vi.fn(), vi.fn()]
    router.beforeEach((to, from, next) => gate.promise.then(next))
    router.onReady(early)
    const arrival = router.push('/a')
    await settle()
    expect(early).not.toHaveBeenCalled()

    gate.resolve()
    await arrival
    await router.push('/b')
    router.onReady(late)
    expect([early.mock.calls.length, late.mock.calls.length]).toEqual([1, 1])
  })

  it('waits for the end of a first redirect', async () => {
    const router = classicRouter(routesFor('a', 'b'))
    router.beforeEach((to, from, next) => next(to.path === '/a' ? '/b' : undefined))
    const ready = new Promise((resolve, reject) => router.onReady(resolve, reject))
    router.push('/a', () => {})
    expect((await ready).path).toBe('/b')
  })

  it('passes an error in the first navigation to its second callback', () => {
    const error = new Error('broken')
    const router = classicRouter(routesFor('a'))
    const [ready, failed] = [vi.fn(), vi.fn()]
    router.onError(() => {})
    router.beforeEach((to, from, next) => next(error))
    router.onReady(ready, failed)
    router.push('/a', () => {})
    expect([ready.mock.calls, failed.mock.calls]).toEqual([[], [[error]]])
  })
})

describe('resolve', () => {
  const routes = [{ path: '*' }]

  it('describes a location without going there', () => {
    const router = classicRouter(routes, { mode: 'hash' })
    expect(router.resolve('/a?x=1#top')).toMatchObject({
      href: '#/a?x=1#top',
      route: { fullPath: '/a?x=1#top' },
      location: { path: '/a', query: { x: '1' }, hash: '#top' },
    })
    expect(router.currentRoute).toBe(Router.START_LOCATION)
  })

  it('starts from a given route, and can append to it', () => {
    const router = classicRouter(routes)
    const { route } = router.resolve('/a/b')
    expect(router.resolve('c', route).href).toBe('/a/c')
    expect(router.resolve('c', route, true).href).toBe('/a/b/c')
  })
})

it('lists the components of the current route, or of a location', async () => {
  const [top, body, side, other] = ['top', 'body', 'side', 'other'].map((name) => page(name))
  const router = classicRouter([
    { path: '/', component: top, children: [{ path: 'in', components: { default: body, side } }] },
    { path: '/other', component: other },
  ])
  await router.push('/in')
  expect(router.getMatchedComponents()).toEqual([top, body, side])
  expect(router.getMatchedComponents('/other')).toEqual([other])
  expect(router.getMatchedComponents(router.currentRoute)).toEqual([top, body, side])
})
