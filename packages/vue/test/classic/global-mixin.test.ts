// In a file of its own, because Vue 2 cannot take a global mixin back.
import { expect, it } from 'vitest'
import { routesFor, startApp } from '../harness'

it('runs the guards of a global mixin for every page', async () => {
  const calls = []
  const guard = (kind) => (to, from, next) => next(void calls.push(`${kind} for ${to.fullPath}`))
  const app = await startApp({ routes: [{ path: '/' }, ...routesFor('a', 'b')], at: '/' })
  app.mixin({
    beforeRouteEnter: guard('enter'),
    beforeRouteUpdate: guard('update'),
    beforeRouteLeave: guard('leave'),
  })
  await app.visit('/a', '/a?x=1', '/b')
  expect(calls).toEqual(['enter for /a', 'update for /a?x=1', 'leave for /b', 'enter for /b'])
})
