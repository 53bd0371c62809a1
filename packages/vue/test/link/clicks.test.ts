import { describe, expect, it, vi } from 'vitest'
import { onNative, routesFor, startApp, takeRejections, takeWarnings } from '../harness'

const routes = [...routesFor('a', 'b', 'c'), { path: '/b/c' }]
const start = (root) => startApp({ routes, at: '/a', root })
const pathOf = (app) => app.router.currentRoute.fullPath

describe('a click', () => {
  it('pushes, in place of the browser', async () => {
    const app = await start('<router-link to="/b?x=1"><b>go</b></router-link><router-view />')
    expect(await app.click('b')).toBe(true)
    expect([pathOf(app), app.text()]).toEqual(['/b?x=1', 'go b'])
    app.router.back()
    await vi.waitFor(() => expect(pathOf(app)).toBe('/a'))
  })

  it('replaces with `replace`', async () => {
    const app = await start('<router-link to="/c" replace />')
    await app.visit('/b')
    await app.click('a')
    expect(pathOf(app)).toBe('/c')
    app.router.back()
    await vi.waitFor(() => expect(pathOf(app)).toBe('/a'))
  })

  it('goes below the current path with `append`', async () => {
    const app = await start('<router-link to="c" append />')
    await app.visit('/b')
    await app.click('a')
    expect(pathOf(app)).toBe('/b/c')
  })

  it('carries params that the path does not hold', async () => {
    const app = await start(`<router-link :to="{ name: 'b', params: { note: 'hi' } }" />`)
    await app.click('a')
    expect(app.router.currentRoute.params).toEqual({ note: 'hi' })
  })

  it('goes through the router’s `push`, which apps wrap', async () => {
    const app = await start('<router-link to="/b" />')
    const push = vi.spyOn(app.router, 'push')
    await app.click('a')
    expect(push).toHaveBeenCalledOnce()
  })

  it('also reaches the app’s own listener', async () => {
    const app = await start({
      data: () => ({ clicks: 0 }),
      template: `<router-link to="/b" ${onNative('click')}="clicks++" />`,
    })
    await app.click('a')
    expect([app.vm.clicks, pathOf(app)]).toEqual([1, '/b'])
  })

  it('is quiet when it leads nowhere new or a guard refuses', async () => {
    const app = await start('<router-link id="a" to="/a" /><router-link id="b" to="/b" />')
    app.router.beforeEach((to, from, next) => next(false))
    expect([await app.click('#a'), await app.click('#b')]).toEqual([true, true])
    expect([pathOf(app), await takeRejections(), takeWarnings()]).toEqual(['/a', [], []])
  })

  it('reports a guard’s error to onError', async () => {
    const app = await start('<router-link to="/b" />')
    const error = new Error('no entry')
    const onError = vi.fn()
    app.router.onError(onError)
    app.router.beforeEach((to, from, next) => next(error))
    await app.click('a')
    expect(onError.mock.calls.map(([reported]) => reported)).toEqual([error])
  })
})

describe('left to the browser', () => {
  it.each([
    { ctrlKey: true },
    { metaKey: true },
    { shiftKey: true },
    { altKey: true },
    { button: 1 },
    { button: 2 },
  ])('a click with %j', async (init) => {
    const app = await start('<router-link to="/b" />')
    expect([await app.click('a', init), pathOf(app)]).toEqual([false, '/a'])
  })

  it('a link with target="_blank", but not one with target="_self"', async () => {
    const app = await start(
      '<router-link id="new" to="/b" target="_blank" /><router-link id="same" to="/b" target="_self" />',
    )
    expect([await app.click('#new'), pathOf(app)]).toEqual([false, '/a'])
    expect([await app.click('#same'), pathOf(app)]).toEqual([true, '/b'])
  })

  it('a click that something else has handled', async () => {
    const app = await start('<router-link to="/b"><b @click.prevent>go</b></router-link>')
    await app.click('b')
    expect(pathOf(app)).toBe('/a')
  })

  it.each(['https://example.com/a?x=1', 'http://example.com', 'mailto:a@example.com', 'tel:+123'])(
    'a link to %s, which is a plain anchor',
    async (url) => {
      const app = await start(`<router-link to="${url}">out</router-link>`)
      expect([app.find('a').getAttribute('href'), app.find('a').className]).toEqual([url, ''])
      expect([await app.click('a'), pathOf(app)]).toEqual([false, '/a'])
    },
  )

  it('a link for as long as it points outside', async () => {
    const app = await start({ data: () => ({ to: '/a' }), template: '<router-link :to="to" />' })
    await app.set({ to: 'https://example.com/' })
    expect([await app.click('a'), app.find('a').className]).toEqual([false, ''])
    await app.set({ to: '/b' })
    expect([await app.click('a'), pathOf(app)]).toEqual([true, '/b'])
  })
})

describe('event', () => {
  it('navigates on that event, while a click does nothing', async () => {
    const app = await start('<router-link to="/b" event="dblclick" />')
    expect([await app.click('a'), pathOf(app)]).toEqual([true, '/a'])
    await app.fire('dblclick', 'a')
    expect(pathOf(app)).toBe('/b')
  })

  it.each(['mouseover', 'click'])('takes a list: %s', async (type) => {
    const app = await start(`<router-link to="/b" :event="['mouseover', 'click']" />`)
    await app.fire(type, 'a')
    expect(pathOf(app)).toBe('/b')
  })

  it('disables the link while it is empty', async () => {
    const template = '<router-link to="/b" :event="event" />'
    const app = await start({ data: () => ({ event: '' }), template })
    expect([await app.click('a'), pathOf(app)]).toEqual([true, '/a'])
    await app.set({ event: 'click' })
    await app.click('a')
    expect(pathOf(app)).toBe('/b')
  })
})
