import { describe, expect, it, vi } from 'vitest'
import { counter, createJournal, layout, page, routesFor, startApp } from '../harness'

const plain = '<keep-alive><router-view /></keep-alive>'
const keyed = '<keep-alive><router-view :key="$route.fullPath" /></keep-alive>'
const switched = `
  <keep-alive><router-view v-if="$route.meta.keepAlive" /></keep-alive>
  <router-view v-if="!$route.meta.keepAlive" />`
const meta = { keepAlive: true }

describe.each([
  ['a plain view', plain],
  ['a keyed view', keyed],
  ['two switched views', switched],
])('a page cached by %s', (_, root) => {
  describe.each([
    ['plain', '<router-view />'],
    ['cached', plain],
    ['cached and keyed', keyed],
  ])('whose own view is %s', (_, content) => {
    async function start() {
      const { track, take } = createJournal()
      const section = (name) => ({
        path: `/${name}`,
        component: layout(name, content),
        children: [
          { path: 'in', meta, component: track(counter(`${name}-in`)) },
          { path: 'more', meta, component: track(page(`${name}-more`)) },
        ],
      })
      const routes = [section('user'), section('list'), ...routesFor('out')]
      return { ...(await startApp({ routes, at: '/user/in', root })), take }
    }
    const mountsIn = (events) =>
      Object.keys(events).flatMap((name) =>
        events[name].filter((event) => /mounted/.test(event)).map((event) => `${name} ${event}`),
      )

    it('mounts each child once', async () => {
      const app = await start()
      await app.click('#user-in')
      await app.visit('/list/in', '/user/in', '/out', '/list/in', '/user/in')
      expect(app.text()).toBe('user user-in:1')
      expect(mountsIn(app.take())).toEqual(['user-in mounted', 'list-in mounted'])
    })

    it('deactivates its child, and activates it, once', async () => {
      const app = await start()
      app.take()
      await app.visit('/out')
      expect(app.take()).toEqual({ 'user-in': ['deactivated'] })
      await app.visit('/user/in')
      expect(app.take()).toEqual({ 'user-in': ['activated'] })
    })

    it('is activated with the child of the new URL', async () => {
      const app = await start()
      await app.visit('/list/in', '/user/more')
      expect(app.text()).toBe('user user-more')
      await app.visit('/user/in')
      expect(app.text()).toBe('user user-in:0')
    })
  })

  it('does not work out its child’s props for other routes', async () => {
    const props = vi.fn((route) => ({ id: route.params.id.toUpperCase() }))
    const child = page('child', { props: ['id'], template: '<p>{{ id }}</p>' })
    const children = [{ path: ':id', component: child, props, meta }]
    const routes = [{ path: '/user', component: layout('user'), children }, ...routesFor('a', 'b')]
    const app = await startApp({ routes, at: '/user/x', root })
    await app.visit('/a', '/b', '/user/y')
    expect(app.text()).toBe('user Y')
    expect(new Set(props.mock.calls.map(([route]) => route.path))).toEqual(
      new Set(['/user/x', '/user/y']),
    )
  })

  describe('with links', () => {
    async function start(links) {
      const rendered = vi.fn()
      const component = layout('user', links, { methods: { rendered } })
      const routes = [
        { path: '/user/:id/:tab?', name: 'user', component, meta },
        ...routesFor('a', 'b'),
      ]
      const app = await startApp({ routes, at: '/user/1', root })
      rendered.mockClear()
      return { ...app, rendered }
    }

    it('does not resolve them against routes that lack their params', async () => {
      const app = await start(`<router-link :to="{ name: 'user', params: { tab: 'likes' } }" />`)
      await app.visit('/a', '/b', '/user/2')
      expect(app.find('a').getAttribute('href')).toBe('/user/2/likes')
    })

    it('does not render them for other pages', async () => {
      const app = await start(`
        <router-link to="/a" custom v-slot="{ isActive }"><i>{{ rendered(isActive) }}</i></router-link>`)
      await app.visit('/a', '/b', '/a')
      expect(app.rendered).not.toHaveBeenCalled()
    })

    it('brings them up to date when it is activated', async () => {
      const app = await start('<router-link to="/user/1" /><router-link to="/user/2" />')
      const active = () => app.findAll('.router-link-active').map((a) => a.getAttribute('href'))
      await app.visit('/a', '/user/2')
      expect(active()).toEqual(['/user/2'])
      await app.visit('/user/1')
      expect(active()).toEqual(['/user/1'])
    })
  })

  describe('with guards', () => {
    async function start() {
      const calls = []
      const guarded = (component) => ({
        ...component,
        beforeRouteEnter: (to, from, next) =>
          next((vm) => calls.push(`enter ${vm.$options.label}`)),
        beforeRouteUpdate(to, from, next) {
          calls.push(`update ${this.$options.label}`)
          next()
        },
        beforeRouteLeave(to, from, next) {
          calls.push(`leave ${this.$options.label}`)
          next()
        },
      })
      const children = [{ path: 'in', meta, component: guarded(page('child')) }]
      const routes = [
        { path: '/user', component: guarded(layout('user')), children },
        ...routesFor('a', 'b'),
      ]
      const app = await startApp({ routes, at: '/user/in', root })
      await app.visit('/a')
      calls.length = 0
      return { ...app, calls }
    }

    it('does not run them for other pages', async () => {
      const app = await start()
      await app.visit('/b', '/b?x=1', '/a')
      expect(app.calls).toEqual([])
    })

    it('runs them again once it is back', async () => {
      const app = await start()
      await app.visit('/user/in')
      expect(app.calls.splice(0).sort()).toEqual(['enter child', 'enter user'])
      await app.visit('/b')
      expect(app.calls).toEqual(['leave child', 'leave user'])
    })
  })
})

it('runs guards on the active instance, when several are cached for one route', async () => {
  const seen = []
  const guard = function (to, from, next) {
    seen.push(this.id)
    next()
  }
  const component = page('item', {
    props: ['id'],
    beforeRouteUpdate: guard,
    beforeRouteLeave: guard,
  })
  const routes = [{ path: '/item/:id', component, props: true }, ...routesFor('a')]
  const app = await startApp({ routes, at: '/item/1', root: keyed })
  await app.visit('/item/2', '/item/1', '/a', '/item/2', '/a')
  expect(seen).toEqual(['1', '2', '1', '2'])
})

it('leaves the props of a cached instance alone', async () => {
  const changed = vi.fn()
  const component = page('item', { props: ['id'], watch: { id: changed } })
  const routes = [{ path: '/item/:id', component, props: true }]
  const app = await startApp({ routes, at: '/item/1', root: keyed })
  await app.visit('/item/2', '/item/3', '/item/1')
  expect(changed).not.toHaveBeenCalled()
})

it('keeps showing its own child when a cached page renders for its own reasons', async () => {
  const { track, take } = createJournal()
  let cachedData
  const user = layout('user', '{{ ticks }} <router-view />', {
    data: () => ({ ticks: 0 }),
    created() {
      cachedData = this.$data
    },
  })
  const routes = [
    { path: '/user', component: user, children: [{ path: '', component: track(page('own')) }] },
    {
      path: '/list',
      component: layout('list'),
      children: [{ path: '', component: track(page('other')) }],
    },
  ]
  const app = await startApp({ routes, at: '/user', root: plain })
  await app.visit('/list')
  take()
  cachedData.ticks++
  await app.set({})
  expect(take()).toEqual({})
})

it('updates a view whose own component is cached, outside any page', async () => {
  const root = {
    data: () => ({ tab: 'Routed' }),
    components: {
      Routed: layout('routed', '<router-link to="/b" /><router-view />'),
      Other: page('other'),
    },
    template: '<keep-alive><component :is="tab" /></keep-alive>',
  }
  const app = await startApp({ routes: routesFor('a', 'b'), at: '/a', root })
  await app.set({ tab: 'Other' })
  await app.visit('/b')
  await app.set({ tab: 'Routed' })
  expect([app.text(), app.find('a').getAttribute('aria-current')]).toEqual(['routed b', 'page'])
})
