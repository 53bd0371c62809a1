import { describe, expect, it } from 'vitest'
import { page, startApp, takeWarnings } from '../harness'

const routes = [
  { path: '/user/:id', name: 'user', component: page('user'), alias: '/member/:id' },
  { path: '/old', redirect: '/user/1' },
  { path: '*', component: page('other') },
]
const classesOf = (app) => [...app.find('a').classList].sort()

const INACTIVE = []
const ACTIVE = ['router-link-active']
const EXACT = ['router-link-active', 'router-link-exact-active']

describe.each([
  ['to="/a"', '/a', EXACT],
  ['to="/a"', '/a/', EXACT],
  ['to="/a/"', '/a', EXACT],
  ['to="/a"', '/a/b/c', ACTIVE],
  ['to="/a"', '/ab', INACTIVE],
  ['to="/a/b"', '/a', INACTIVE],
  ['to="/"', '/a', ACTIVE],
  ['to="/"', '/', EXACT],
  ['to="/a"', '/a?x=1', ACTIVE],
  ['to="/a"', '/a#top', ACTIVE],
  ['to="/a?x=1"', '/a', INACTIVE],
  ['to="/a?x=1"', '/a?x=2', ACTIVE],
  ['to="/a?x=1&y=2"', '/a?y=2&x=1', EXACT],
  [`:to="{ path: '/a', query: { x: 1 } }"`, '/a?x=1', EXACT],
  ['to="/a#top"', '/a', INACTIVE],
  ['to="/a#top"', '/a#top', EXACT],
  ['to="/" exact', '/a', INACTIVE],
  ['to="/a" exact', '/a', EXACT],
  ['to="/a" exact', '/a?x=1', INACTIVE],
  ['to="/a" exact-path', '/a?x=1#top', EXACT],
  ['to="/a" exact-path', '/a/b', INACTIVE],
  [`:to="{ name: 'user', params: { id: 1 } }"`, '/user/1', EXACT],
  [`:to="{ name: 'user', params: { id: 1 } }"`, '/user/2', INACTIVE],
  ['to="/user/1"', '/member/1', INACTIVE],
  ['to="/old"', '/user/1', INACTIVE],
])('<router-link %s> on %s', (props, at, classes) => {
  const root = `<router-link ${props} />`

  it('is marked when it mounts there', async () => {
    expect(classesOf(await startApp({ routes, at, root }))).toEqual(classes)
  })

  it('is marked on arrival, and is as before after leaving', async () => {
    const app = await startApp({ routes, at: '/elsewhere', root })
    const before = classesOf(app)
    await app.visit(at)
    expect(classesOf(app)).toEqual(classes)
    await app.visit('/elsewhere')
    expect(classesOf(app)).toEqual(before)
  })
})

describe('class names', () => {
  const options = { linkActiveClass: 'on', linkExactActiveClass: 'here' }

  it.each([
    ['', ['here', 'on']],
    ['active-class="lit up"', ['here', 'lit', 'up']],
    ['exact-active-class="spot"', ['on', 'spot']],
    ['active-class="" exact-active-class=""', []],
  ])('come from the router unless the link says otherwise: %s', async (props, classes) => {
    const root = `<router-link to="/a" ${props} />`
    expect(classesOf(await startApp({ routes, at: '/a', root, ...options }))).toEqual(classes)
  })

  it('can be turned off for the whole router', async () => {
    const root = '<router-link to="/a" />'
    const app = await startApp({ routes, at: '/a/b', root, linkActiveClass: '' })
    expect(classesOf(app)).toEqual([])
  })

  it('may be the same for both states', async () => {
    const root = '<router-link to="/a" active-class="on" exact-active-class="on" />'
    expect(classesOf(await startApp({ routes, at: '/a/b', root }))).toEqual(['on'])
  })
})

describe('a link whose props change', () => {
  const root = {
    data: () => ({ to: '/a', exact: false }),
    template: '<router-link :to="to" :exact="exact" />',
  }

  it('answers to its new target, and no longer to the old', async () => {
    const app = await startApp({ routes, at: '/a', root })
    await app.set({ to: '/b' })
    expect(classesOf(app)).toEqual(INACTIVE)
    await app.visit('/b')
    expect(classesOf(app)).toEqual(EXACT)
    await app.visit('/a')
    expect(classesOf(app)).toEqual(INACTIVE)
  })

  it('answers to `exact`', async () => {
    const app = await startApp({ routes, at: '/a/b', root })
    await app.set({ exact: true })
    expect(classesOf(app)).toEqual(INACTIVE)
  })

  it('is right when its target and the route change together', async () => {
    const app = await startApp({ routes, at: '/a', root })
    app.vm.to = '/b'
    await app.visit('/b')
    expect(classesOf(app)).toEqual(EXACT)
  })
})

describe('aria-current', () => {
  const ariaOf = (app) => app.find('a').getAttribute('aria-current')

  it('is "page" only while the link is exactly active', async () => {
    const app = await startApp({ routes, at: '/a', root: '<router-link to="/a" />' })
    expect(ariaOf(app)).toBe('page')
    await app.visit('/a/b')
    expect(ariaOf(app)).toBe(null)
  })

  it('takes its value from ariaCurrentValue', async () => {
    const root = '<router-link to="/a" aria-current-value="step" />'
    expect(ariaOf(await startApp({ routes, at: '/a', root }))).toBe('step')
  })
})

it('a link by name to a redirect follows the params that it borrows', async () => {
  const redirecting = [{ path: '/:id/old', name: 'old', redirect: '/user/:id' }, ...routes]
  const root = `<router-link :to="{ name: 'old' }" />`
  // With no `id` to borrow, the redirect leads to no route at first.
  const app = await startApp({ routes: redirecting, at: '/elsewhere', root })
  expect(takeWarnings()).toEqual(Array(2).fill(expect.stringContaining('MISSING_PARAM')))
  await app.visit('/user/7')
  expect(app.find('a').getAttribute('href')).toMatch(/\/7\/old$/)
})
