import { expect, it, vi } from 'vitest'
import { deferred, layout, page, rejectionOf, routesFor, settle, startApp } from '../harness'

const start = (route, root) =>
  startApp({ routes: [...routesFor('a', 'b'), { path: '/lazy', ...route }], at: '/a', root })

it.each([
  ['a promise', () => Promise.resolve(page('lazy'))],
  ['an ES module', async () => ({ [Symbol.toStringTag]: 'Module', default: page('lazy') })],
  ['a transpiled module', async () => ({ __esModule: true, default: page('lazy') })],
  ['a callback', (resolve) => void setImmediate(() => resolve(page('lazy')))],
  ['a callback that is called at once', (resolve) => resolve(page('lazy'))],
  ['an object that holds a promise', () => ({ component: Promise.resolve(page('lazy')) })],
])('loads a page from %s, once and only when it is visited', async (_, load) => {
  const component = vi.fn(load)
  const app = await start({ component })
  expect(component).not.toHaveBeenCalled()
  await app.visit('/lazy', '/a', '/lazy')
  expect([app.text(), component.mock.calls.length]).toEqual(['lazy', 1])
})

it('loads every view at once, and shows the old page until the last arrives', async () => {
  const [top, side, leaf] = [deferred(), deferred(), deferred()]
  const loadLeaf = vi.fn(() => leaf.promise)
  const app = await start(
    {
      components: { default: () => top.promise, side: () => side.promise },
      children: [{ path: '', component: loadLeaf }],
    },
    '<router-view /><router-view name="side" />',
  )
  const arrival = app.visit('/lazy')
  expect(loadLeaf).toHaveBeenCalled()
  top.resolve(layout('top'))
  leaf.resolve(page('leaf'))
  await settle()
  expect(app.text()).toBe('a')
  side.resolve(page('side'))
  await arrival
  expect(app.text()).toBe('top leaf side')
})

it.each([
  ['rejects', (error) => () => Promise.reject(error)],
  ['calls reject', (error) => (resolve, reject) => reject(error)],
])('stays, reports and tries again when a loader %s', async (_, failing) => {
  const error = new Error('offline')
  const component = vi.fn(async () => page('lazy')).mockImplementationOnce(failing(error))
  const app = await start({ component })
  const onError = vi.fn()
  app.router.onError(onError)
  expect(await rejectionOf(app.router.push('/lazy'))).toBe(error)
  expect([app.text(), onError.mock.calls.length]).toEqual(['a', 1])
  await app.visit('/lazy')
  expect(app.text()).toBe('lazy')
})

it('does not show a page that arrives after the person has moved on', async () => {
  const chunk = deferred()
  const app = await start({ component: () => chunk.promise })
  const overtaken = rejectionOf(app.router.push('/lazy'))
  await app.visit('/b')
  chunk.resolve(page('lazy'))
  await overtaken
  await settle()
  expect(app.text()).toBe('b')
})

it('keeps a lazy page alive by its name', async () => {
  const created = vi.fn()
  const root = '<keep-alive include="page-lazy"><router-view /></keep-alive>'
  const app = await start({ component: async () => page('lazy', { created }) }, root)
  await app.visit('/lazy', '/a', '/lazy')
  expect(created).toHaveBeenCalledOnce()
})
