import { describe, expect, it } from 'vitest'
import { classicRouter, layout, page, routesFor, startApp } from '../harness'

const resolveIn = (routes, to) => classicRouter(routes).resolve(to).route

describe('paths', () => {
  const paramsOf = (route, url) => {
    const { name, params } = resolveIn([route, { path: '*', name: 'none' }], url)
    return name === 'none' ? null : params
  }

  it.each([
    ['/list/:id?', '/list'],
    ['/list/:id(\\d+)?/all', '/list/all'],
    ['/list/:id*', '/list'],
  ])('an empty string leaves the optional param out of %s', (path, url) => {
    expect(resolveIn([{ path, name: 'list' }], { name: 'list', params: { id: '' } }).path).toBe(url)
  })

  it.each([
    ['/user/:id', '/user/7', { id: '7' }],
    ['/user/:id', '/USER/7/', { id: '7' }],
    ['/user/:id', '/user', null],
    ['/user/:id', '/user/a%20b%2Fc', { id: 'a b/c' }],
    ['/user/:id?', '/user', {}],
    ['/files/:parts+', '/files/a/b', { parts: 'a/b' }],
    ['/files/:parts+', '/files', null],
    ['/files/:parts*', '/files', {}],
    ['/order/:id(\\d+)', '/order/12', { id: '12' }],
    ['/order/:id(\\d+)', '/order/new', null],
    ['/:from-:to', '/1-9', { from: '1', to: '9' }],
    ['/docs/*', '/docs/a/b', { pathMatch: 'a/b' }],
    ['/user-*', '/user-admin', { pathMatch: 'admin' }],
  ])('%s on %s gives %j', (path, url, params) => {
    expect(paramsOf({ path }, url)).toEqual(params)
  })

  it.each([
    [{ caseSensitive: true }, '/ABOUT'],
    [{ pathToRegexpOptions: { sensitive: true } }, '/ABOUT'],
    [{ pathToRegexpOptions: { strict: true } }, '/about/'],
  ])('with %j do not match %s', (options, url) => {
    expect(paramsOf({ path: '/about', ...options }, '/about')).toEqual({})
    expect(paramsOf({ path: '/about', ...options }, url)).toBe(null)
  })

  it('are tried in the order declared, with * last', () => {
    const routes = [{ path: '*', name: 'rest' }, { path: '/:id', name: 'id' }, { path: '/new' }]
    expect(resolveIn(routes, '/new').name).toBe('id')
    expect(resolveIn(routes, '/a/b')).toMatchObject({ name: 'rest', params: { pathMatch: '/a/b' } })
  })
})

it('describes the route', () => {
  const meta = { title: 'Posts' }
  const children = [{ path: 'posts', name: 'posts', meta }]
  const route = resolveIn(
    [{ path: '/user/:id', meta: { auth: true }, children }],
    '/user/7/posts?a=1&a=2&b#top',
  )
  expect({ ...route, matched: route.matched.map(({ path }) => path) }).toEqual({
    name: 'posts',
    path: '/user/7/posts',
    fullPath: '/user/7/posts?a=1&a=2&b#top',
    params: { id: '7' },
    query: { a: ['1', '2'], b: null },
    hash: '#top',
    meta,
    matched: ['/user/:id', '/user/:id/posts'],
  })
  expect(route.meta).toBe(meta)
})

describe('children', () => {
  const children = [
    { path: '', component: page('index') },
    { path: 'posts', component: page('posts') },
    { path: '/settings', component: page('settings') },
  ]
  const routes = [{ path: '/user', component: layout('user'), children }]

  it.each([
    ['/user', 'user index'],
    ['/user/', 'user index'],
    ['/user/posts', 'user posts'],
    ['/settings', 'user settings'],
  ])('%s shows "%s"', async (at, text) => {
    expect((await startApp({ routes, at })).text()).toBe(text)
  })
})

describe('named routes', () => {
  const routes = [
    { path: '/user/:id', name: 'user', children: [{ path: 'post/:post', name: 'post' }] },
  ]

  it('fill their path, and inherit params from the current route', async () => {
    const router = classicRouter(routes)
    await router.push({ name: 'user', params: { id: 'a/b' }, query: { x: '1' } })
    expect(router.currentRoute.fullPath).toBe('/user/a%2Fb?x=1')
    await router.push({ name: 'post', params: { post: 2 } })
    expect(router.currentRoute.path).toBe('/user/a%2Fb/post/2')
  })

  it('carry params that the path does not hold, for that visit only', async () => {
    const router = classicRouter(routes)
    const draft = { title: 'Hello' }
    await router.push({ name: 'user', params: { id: '1', draft } })
    expect(router.currentRoute.params.draft).toBe(draft)
    await router.push({ name: 'user', params: { id: '2' } })
    expect(router.currentRoute.params).toEqual({ id: '2' })
  })
})

describe('redirect', () => {
  it.each([
    ['a path', '/user/:id', '/user/7?x=1#top'],
    ['a name', { name: 'user' }, '/user/7?x=1#top'],
    ['a location', { path: '/user/0', query: { y: '2' }, hash: '' }, '/user/0?y=2'],
    ['a function', (to) => `/user/${to.params.id}${to.query.x}`, '/user/71?x=1#top'],
    ['another redirect', '/older/:id', '/user/7?x=1#top'],
  ])('to %s', async (_, redirect, fullPath) => {
    const routes = [
      { path: '/old/:id', redirect },
      { path: '/older/:id', redirect: '/user/:id' },
      { path: '/user/:id', name: 'user', component: page('user') },
    ]
    const app = await startApp({ routes, at: '/old/7?x=1#top' })
    expect(app.text()).toBe('user')
    expect(app.vm.$route).toMatchObject({ fullPath, redirectedFrom: '/old/7?x=1#top' })
  })

  it('to a sibling, by a relative path', () => {
    const children = [{ path: '', redirect: 'news' }, { path: 'news' }]
    expect(resolveIn([{ path: '/home', children }], '/home').path).toBe('/home/news')
  })

  it('runs guards for the target only', async () => {
    const seen = []
    const router = classicRouter([{ path: '/old', redirect: '/a' }, ...routesFor('a')])
    router.beforeEach((to, from, next) => next(void seen.push(to.path)))
    await router.push('/old')
    expect(seen).toEqual(['/a'])
  })
})

describe('alias', () => {
  const children = [{ path: 'posts', alias: ['p', '/posts/:id'], component: page('posts') }]
  const routes = [{ path: '/user/:id', alias: '/u/:id', component: layout('user'), children }]

  it.each([
    ['/u/7', 'user'],
    ['/u/7/posts', 'user posts'],
    ['/user/7/p', 'user posts'],
    ['/posts/7', 'user posts'],
  ])('%s keeps its URL and shows "%s"', async (at, text) => {
    const app = await startApp({ routes, at })
    expect([app.text(), app.vm.$route.path, app.vm.$route.params]).toEqual([text, at, { id: '7' }])
  })
})
