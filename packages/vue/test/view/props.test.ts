import { expect, it } from 'vitest'
import { page, startApp } from '../harness'

const component = page('user', { props: ['id', 'tab'], template: '<p>{{ id }} {{ tab }}</p>' })
const start = (props, at, root) =>
  startApp({ routes: [{ path: '/user/:id', component, props }], at, root })

it('passes no props unless asked', async () => {
  expect((await start(undefined, '/user/1')).text()).toBe('')
  expect((await start(false, '/user/1')).text()).toBe('')
})

it('passes the params with `true`, and keeps them up to date', async () => {
  const app = await start(true, '/user/1')
  expect(app.text()).toBe('1')
  await app.visit('/user/2')
  expect(app.text()).toBe('2')
})

it('passes an object as it is, and leaves it untouched', async () => {
  const app = await start(Object.freeze({ id: 'me', title: 'extra' }), '/user/1')
  expect([app.text(), app.find('p').title]).toEqual(['me', 'extra'])
})

it('passes what a function makes of the route', async () => {
  const app = await start(({ params, query }) => ({ id: params.id * 2, tab: query.tab }), '/user/2')
  expect(app.text()).toBe('4')
  await app.visit('/user/2?tab=likes')
  expect(app.text()).toBe('4 likes')
})

it('turns a param that is not a declared prop into an attribute', async () => {
  const routes = [{ path: '/:title', component: page('a'), props: true }]
  const app = await startApp({ routes, at: '/hello' })
  await app.visit('/again')
  expect([app.find('p').title, app.router.currentRoute.params]).toEqual([
    'again',
    { title: 'again' },
  ])
})

it('passes props that a mixin declares', async () => {
  const mixed = page('mixed', { mixins: [{ props: ['id'] }], template: '<p>{{ id }}</p>' })
  const app = await startApp({
    routes: [{ path: '/:id', component: mixed, props: true }],
    at: '/7',
  })
  expect(app.find('main').innerHTML).toBe('<p>7</p>')
})

it('joins the route’s props with those on the view, and prefers the route’s', async () => {
  const app = await start(true, '/user/1', '<router-view id="0" tab="posts" />')
  expect(app.text()).toBe('1 posts')
})

it('takes props for each named view', async () => {
  const routes = [
    {
      path: '/user/:id',
      components: { default: component, side: component, foot: component },
      props: { default: true, side: (route) => ({ id: `side-${route.params.id}` }) },
    },
  ]
  const root = '<router-view /><router-view name="side" /><router-view name="foot" />'
  expect((await startApp({ routes, at: '/user/1', root })).text()).toBe('1 side-1')
})

it('drops the props of the previous route when the instance is reused', async () => {
  const routes = [
    { path: '/user/:id', component, props: true },
    { path: '/me', component },
  ]
  const app = await startApp({ routes, at: '/user/1' })
  await app.visit('/me')
  expect(app.text()).toBe('')
})
