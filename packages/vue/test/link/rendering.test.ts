import { describe, expect, it } from 'vitest'
import {
  expectWarning,
  isVue2,
  layout,
  mountApp,
  classicRouter,
  page,
  routesFor,
  startApp,
} from '../harness'

const routes = [
  ...routesFor('a', 'b'),
  { path: '/user/:id/:tab?', name: 'user', component: page('user') },
  { path: '/old', redirect: '/b' },
  { path: '*', component: page('other') },
]
const start = (root, at = '/a') => startApp({ routes, at, root })
const hrefOf = (app) => app.find('a').getAttribute('href')

describe('the href', () => {
  it.each([
    [`'/b'`, '/b'],
    [`'/b?x=1#top'`, '/b?x=1#top'],
    [`{ path: '/b', query: { x: [1, 2] }, hash: '#top' }`, '/b?x=1&x=2#top'],
    [`{ name: 'user', params: { id: 'a b' } }`, '/user/a%20b'],
    [`{ name: 'user', params: { tab: 'likes' } }`, '/user/1/likes'],
    [`{ params: { id: 2 } }`, '/user/2/posts'],
    [`{ query: { page: 2 } }`, '/user/1/posts?page=2'],
    [`'likes'`, '/user/1/likes'],
    [`'../2'`, '/user/2'],
    [`'/old'`, '/old'],
  ])('of %s on /user/1/posts is %s', async (to, href) => {
    const app = await start(`<router-link :to="${to}">go</router-link>`, '/user/1/posts')
    expect(hrefOf(app)).toBe(href)
  })

  it.each([
    [{ mode: 'hash' }, '#/b'],
    [{ mode: 'history' }, '/b'],
    [{ mode: 'history', base: '/shop/' }, '/shop/b'],
  ])('with %j is %s', async (options, href) => {
    const app = await mountApp(classicRouter(routes, options), '<router-link to="/b" />')
    expect(hrefOf(app)).toBe(href)
  })

  it('follows a change of `to`', async () => {
    const app = await start({ data: () => ({ to: '/a' }), template: '<router-link :to="to" />' })
    await app.set({ to: '/b' })
    expect(hrefOf(app)).toBe('/b')
    await app.click('a')
    expect(app.router.currentRoute.path).toBe('/b')
  })

  it('follows a change inside `to`', async () => {
    const app = await start({
      data: () => ({ to: { name: 'user', params: { id: 1 }, query: { page: 1 } } }),
      template: '<router-link :to="to" />',
    })
    app.vm.to.params.id = 2
    app.vm.to.query.page = 3
    await app.set({})
    expect(hrefOf(app)).toBe('/user/2?page=3')
  })

  it.each([
    ['to="likes"', '/user/2/likes'],
    ['to="likes" append', '/user/2/posts/likes'],
    ['to="?page=2"', '/user/2/posts?page=2'],
    ['to="#top"', '/user/2/posts#top'],
    ['to=""', '/user/2/posts'],
    [`:to="{ query: { page: 2 } }"`, '/user/2/posts?page=2'],
    [`:to="{ params: { tab: 'likes' } }"`, '/user/2/likes'],
    [`:to="{ name: 'user', params: { tab: 'likes' } }"`, '/user/2/likes'],
  ])('of the relative link %s follows the current route', async (props, href) => {
    const app = await start(`<router-link ${props} />`, '/user/1/posts')
    await app.visit('/user/2/posts')
    expect(hrefOf(app)).toBe(href)
  })

  it('follows a named route that is replaced', async () => {
    const app = await start(`<router-link :to="{ name: 'b' }" />`)
    app.router.addRoute({ path: '/moved', name: 'b', component: page('moved') })
    await app.set({})
    expect(hrefOf(app)).toBe('/moved')
    expectWarning('STRICT_COMPAT')
  })

  it.each(['javascript:alert(1)', 'data:text/html,x', '//example.com', '/\\example.com'])(
    'of %s stays on this origin',
    async (to) => {
      const root = { data: () => ({ to }), template: '<router-link :to="to" />' }
      const app = await mountApp(classicRouter(routes, { mode: 'history' }), root)
      expect(new URL(app.find('a').href).origin).toBe(location.origin)
    },
  )
})

describe('the element', () => {
  it('is a bare anchor around the content', async () => {
    const app = await start('<router-link to="/b">to <b>b</b></router-link>')
    expect(app.find('a').innerHTML).toBe('to <b>b</b>')
    expect(app.find('a').className).toBe('')
    expect(app.find('a').hasAttribute('aria-current')).toBe(false)
  })

  it('is also registered as RouterLink, as the view is as RouterView', async () => {
    const app = await start('<RouterLink to="/b">go</RouterLink><RouterView />')
    expect([hrefOf(app), app.text()]).toEqual(['/b', 'go a'])
  })

  it('takes attributes, classes and styles', async () => {
    const app = await start('<router-link to="/a" title="Home" class="tab" style="color: red" />')
    const { title, style, classList } = app.find('a')
    expect([title, style.color]).toEqual(['Home', 'red'])
    expect([...classList].sort()).toEqual(['router-link-active', 'router-link-exact-active', 'tab'])
  })

  it('shows changing content', async () => {
    const template = '<router-link to="/b">{{ label }}</router-link>'
    const app = await start({ data: () => ({ label: 'one' }), template })
    await app.set({ label: '<b>two</b>' })
    expect(app.text()).toBe('<b>two</b>')
  })

  it('works inside a nested page', async () => {
    const component = layout('outer', '<router-link to="/b">go</router-link>')
    const app = await startApp({ routes: [{ path: '/outer', component }, ...routes], at: '/outer' })
    await app.click('a')
    expect(app.text()).toBe('b')
  })
})

describe('tag', () => {
  it('renders another element, which navigates', async () => {
    const app = await start('<router-link to="/b" tag="button">go</router-link>')
    expect(app.find('button').hasAttribute('href')).toBe(false)
    await app.click('button')
    expect(app.router.currentRoute.path).toBe('/b')
    expect(app.find('button').classList).toContain('router-link-active')
  })

  it('makes the first anchor inside the link, and marks the outer element', async () => {
    const app = await start(
      '<router-link to="/b" tag="li"><i>icon</i><span><a>go</a></span><a id="second" /></router-link>',
    )
    expect(app.findAll('a').map((a) => a.getAttribute('href'))).toEqual(['/b', null])
    await app.click('i')
    expect(app.router.currentRoute.path).toBe('/a')

    await app.click('a')
    expect(app.find('li').classList).toContain('router-link-active')
    expect(app.find('a').getAttribute('aria-current')).toBe('page')
    await app.visit('/a')
    expect(app.find('a').hasAttribute('aria-current')).toBe(false)
  })

  it('keeps the inner anchor’s own listener and attributes, and follows `to`', async () => {
    const app = await start({
      data: () => ({ clicks: 0, to: '/b' }),
      template: `<router-link :to="to" tag="li"><a title="go" @click="clicks++" /></router-link>`,
    })
    await app.click('a')
    await app.set({ to: '/user/1' })
    expect([hrefOf(app), app.find('a').title]).toEqual(['/user/1', 'go'])
    await app.click('a')
    expect([app.vm.clicks, app.router.currentRoute.path]).toEqual([2, '/user/1'])
  })

  it('gives each link of a list its own inner anchor', async () => {
    const app = await start(
      `<router-link v-for="to in ['/a', '/b']" :key="to" :to="to" tag="li"><a>go</a></router-link>`,
    )
    expect(app.findAll('a').map((a) => a.getAttribute('href'))).toEqual(['/a', '/b'])
    await app.click('li:last-child a')
    expect(app.findAll('a').map((a) => a.getAttribute('aria-current'))).toEqual([null, 'page'])
  })

  it('navigates once per click, however often the link has rendered', async () => {
    const app = await start('<router-link to="/b" tag="li"><a>go</a></router-link>')
    await app.visit('/b', '/a', '/b', '/a')
    let attempts = 0
    app.router.beforeEach((to, from, next) => next(++attempts < 0))
    await app.click('a')
    expect(attempts).toBe(1)
  })
})

describe('what component libraries rely on', () => {
  it('is a stateful component that declares every prop', async () => {
    const app = await start('<router-link ref="link" to="/b" />')
    expect(Object.keys(app.vm.$refs.link.$props)).toEqual(
      expect.arrayContaining([
        ...['to', 'exact', 'exactPath', 'append', 'replace', 'event', 'tag', 'custom'],
        ...['activeClass', 'exactActiveClass', 'exactPathActiveClass', 'ariaCurrentValue'],
      ]),
    )
  })

  it.runIf(isVue2)('keys its root vnode’s classes by the unsplit class string', async () => {
    const app = await start('<router-link ref="link" to="/a" active-class="on lit" />')
    expect(app.vm.$refs.link._vnode.data.class['on lit']).toBe(true)
    await app.visit('/b')
    expect(app.vm.$refs.link._vnode.data.class['on lit']).toBeFalsy()
  })
})
