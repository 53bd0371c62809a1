import { expect, it } from 'vitest'
import { routesFor, startApp } from '../harness'

function logging(log, name, template = '<div><router-view /></div>') {
  return { template, beforeRouteEnter: (to, from, next) => next(() => log.push(name)) }
}

it("runs a parent's enter callback before its child's, and both before `mounted`", async () => {
  const log = []
  const leaf = { ...logging(log, 'leaf', '<p />'), mounted: () => log.push('mounted') }
  const child = {
    path: 'c',
    component: logging(log, 'child'),
    children: [{ path: 'l', component: leaf }],
  }
  const parent = { path: '/p', component: logging(log, 'parent'), children: [child] }
  const app = await startApp({ routes: [...routesFor('a'), parent], at: '/a' })
  await app.visit('/p/c/l')
  expect(log).toEqual(['parent', 'child', 'leaf', 'mounted'])
})

it('does not wait for a view of the parent that is never shown', async () => {
  const log = []
  const components = { side: logging(log, 'side'), default: logging(log, 'parent') }
  const children = [{ path: 'c', component: logging(log, 'child', '<p />') }]
  const app = await startApp({
    routes: [...routesFor('a'), { path: '/p', components, children }],
    at: '/a',
  })
  await app.visit('/p/c')
  expect(log).toEqual(['parent', 'child'])
})
