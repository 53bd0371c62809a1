import { describe, expect, it, vi } from 'vitest'
import { Router, classicRouter, mountApp, page, routesFor } from '../harness'

const routes = [{ path: '/', component: page('home') }, ...routesFor('a', 'b', 'c')]
const url = () => location.pathname + location.search + location.hash

function open(address, options) {
  history.replaceState(null, '', address)
  return mountApp(classicRouter(routes, options))
}

it('uses hash mode unless told otherwise', async () => {
  const app = await mountApp(new Router({ routes }))
  expect([app.router.mode, url(), app.text()]).toEqual(['hash', '/#/', 'home'])
})

it('needs no options at all', () => {
  expect(new Router().getRoutes()).toEqual([])
})

describe.each([
  [{ mode: 'hash' }, '/#'],
  [{ mode: 'hash' }, '/index.html?v=1#'],
  [{ mode: 'history' }, ''],
  [{ mode: 'history', base: '/shop/' }, '/shop'],
  [{ mode: 'history', base: 'shop' }, '/shop'],
])('%j at %j', (options, prefix) => {
  it('starts on the route in the URL', async () => {
    const app = await open(`${prefix}/a?x=1#top`, options)
    expect([app.text(), app.vm.$route.fullPath]).toEqual(['a', '/a?x=1#top'])
  })

  it('adds an entry on push, and none on replace', async () => {
    const app = await open(`${prefix}/a`, options)
    await app.visit('/b?x=1')
    expect(url()).toBe(`${prefix}/b?x=1`)
    await app.router.replace('/c')
    expect(url()).toBe(`${prefix}/c`)
    history.back()
    await vi.waitFor(() => expect([app.text(), url()]).toEqual(['a', `${prefix}/a`]))
  })

  it('puts the URL back when a guard refuses to go back', async () => {
    const app = await open(`${prefix}/a`, options)
    await app.visit('/b')
    const refuse = vi.fn((to, from, next) => next(false))
    app.router.beforeEach(refuse)
    history.back()
    await vi.waitFor(() => expect(refuse).toHaveBeenCalled())
    await vi.waitFor(() => expect([app.text(), url()]).toEqual(['b', `${prefix}/b`]))
  })
})

describe.each(['hash', 'history', 'abstract'])('in %s mode', (mode) => {
  it('go, back and forward travel through the entries', async () => {
    const app = await mountApp(classicRouter(routes, { mode }))
    const arriveAt = (text) => vi.waitFor(() => expect(app.text()).toBe(text), { interval: 5 })
    await app.visit('/a', '/b', '/c')
    app.router.go(-2)
    await arriveAt('a')
    app.router.forward()
    await arriveAt('b')
    app.router.back()
    await arriveAt('a')
    app.router.go(2)
    await arriveAt('c')
  })
})

it('follows a hash that is edited by hand', async () => {
  const app = await open('/#/a', { mode: 'hash' })
  location.hash = '#/b'
  await vi.waitFor(() => expect(app.text()).toBe('b'))
})

describe('abstract mode', () => {
  it('starts nowhere, and never touches the URL', async () => {
    const app = await open('/a', { mode: 'abstract' })
    expect([app.text(), app.router.currentRoute]).toEqual(['', Router.START_LOCATION])
    await app.visit('/b')
    expect([app.text(), url()]).toEqual(['b', '/a'])
  })

  it('stays put when asked to go beyond its entries', async () => {
    const app = await mountApp(classicRouter(routes))
    await app.visit('/a', '/b')
    app.router.go(-5)
    expect(app.router.currentRoute.path).toBe('/b')
    app.router.forward()
    await app.set({})
    expect(app.text()).toBe('b')
  })
})

it('reads and writes queries through parseQuery and stringifyQuery', async () => {
  const app = await open('/a?x:1', {
    mode: 'history',
    parseQuery: (search) => Object.fromEntries(search ? [search.split(':')] : []),
    stringifyQuery: (query) =>
      Object.entries(query)
        .map(([key, value]) => `?${key}:${value}`)
        .join(''),
  })
  expect(app.vm.$route.query).toEqual({ x: '1' })
  await app.visit({ path: '/b', query: { y: '2' } })
  expect(url()).toBe('/b?y:2')
})
