import { expect, it } from 'vitest'
import { classicRouter, rejectionOf, routesFor } from '../harness'

it('tells two dates apart', async () => {
  const router = classicRouter(routesFor('a'))
  for (const time of [0, 1e9]) await router.push({ path: '/a', query: { at: new Date(time) } })
  expect(decodeURIComponent(router.currentRoute.fullPath)).toBe(`/a?at=${new Date(1e9)}`)
})

it('compares objects that contain themselves', async () => {
  const router = classicRouter(routesFor('a'))
  function visit() {
    const loop = {}
    loop.self = loop
    return router.push({ path: '/a', query: { loop } })
  }
  await visit()
  expect((await rejectionOf(visit())).name).toBe('NavigationDuplicated')
})
