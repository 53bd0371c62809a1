import { describe, expect, it, vi } from 'vitest'
import {
  Vue,
  classicRouter,
  deferred,
  isVue2,
  layout,
  page,
  rejectionOf,
  routesFor,
  settle,
  startApp,
} from '../harness'

/** Guards that note their label in `calls` and let the navigation pass. */
function recorder() {
  const calls = []
  const guard = (label) => (to, from, next) => next(void calls.push(label))
  const guards = (name) => ({
    beforeRouteEnter: guard(`enter ${name}`),
    beforeRouteUpdate: guard(`update ${name}`),
    beforeRouteLeave: guard(`leave ${name}`),
  })
  return { calls, guard, guards }
}

it('runs every kind of guard in order', async () => {
  const { calls, guard, guards } = recorder()
  const lazy = async () => {
    calls.push('load new')
    return page('new', guards('new'))
  }
  const children = [
    {
      path: 'old',
      component: layout('old', undefined, guards('old')),
      children: [{ path: '', component: page('leaf', guards('leaf')) }],
    },
    { path: 'new', component: lazy, beforeEnter: guard('beforeEnter new') },
  ]
  const component = layout('top', undefined, guards('top'))
  const routes = [{ path: '/', component, beforeEnter: guard('beforeEnter top'), children }]
  const app = await startApp({ routes, at: '/old' })
  app.router.afterEach(() => calls.push('afterEach'))
  app.router.beforeResolve(guard('beforeResolve'))
  app.router.beforeEach(guard('beforeEach'))
  calls.length = 0

  await app.visit('/new')
  expect(calls).toEqual([
    ...['leave leaf', 'leave old', 'beforeEach', 'update top', 'beforeEnter new'],
    ...['load new', 'enter new', 'beforeResolve', 'afterEach'],
  ])
})

describe('global guards', () => {
  it.each(['beforeEach', 'beforeResolve', 'afterEach'])(
    '%s sees both routes until it is removed',
    async (hook) => {
      const router = classicRouter(routesFor('a', 'b'))
      const seen = []
      await router.push('/a')
      const remove = router[hook]((to, from, next) => {
        seen.push([from.path, to.path])
        if (hook !== 'afterEach') next()
      })
      await router.push('/b')
      remove()
      await router.push('/a')
      expect(seen).toEqual([['/a', '/b']])
    },
  )

  it('hold the page until they call next', async () => {
    const app = await startApp({ routes: routesFor('a', 'b'), at: '/a' })
    const gate = deferred()
    app.router.beforeEach((to, from, next) => gate.promise.then(next))
    const arrival = app.visit('/b')
    await settle()
    expect(app.text()).toBe('a')
    gate.resolve()
    await arrival
    expect(app.text()).toBe('b')
  })

  it.each([
    ['pushes', { name: 'login' }, '/b'],
    ['replaces when asked', { name: 'login', replace: true }, '/a'],
  ])('a redirect %s', async (_, redirect, previous) => {
    const router = classicRouter(routesFor('a', 'b', 'admin', 'login'))
    router.beforeEach((to, from, next) => next(to.name === 'admin' ? redirect : undefined))
    await router.push('/a')
    await router.push('/b')
    await rejectionOf(router.push('/admin'))
    expect(router.currentRoute.path).toBe('/login')
    router.back()
    await vi.waitFor(() => expect(router.currentRoute.path).toBe(previous))
  })
})

it('runs beforeEnter on entering only, and lets it refuse', async () => {
  const beforeEnter = vi.fn((to, from, next) => next(to.params.id !== 'secret'))
  const router = classicRouter([{ path: '/item/:id', beforeEnter }])
  await rejectionOf(router.push('/item/secret'))
  await router.push('/item/1')
  await router.push('/item/2?x=1')
  expect(beforeEnter.mock.calls.map(([to]) => to.params.id)).toEqual(['secret', '1'])
})

describe('component guards', () => {
  const start = (component, at = '/item/1', root) =>
    startApp({ routes: [{ path: '/item/:id', component }, ...routesFor('a')], at, root })

  it.each(['/item/1', '/a'])('call back once with the instance, starting from %s', async (at) => {
    const beforeRouteEnter = (to, from, next) => next((vm) => vm.entries.push(to.path))
    const options = { data: () => ({ entries: [] }), template: '<p>{{ entries.join() }}</p>' }
    const app = await start(page('item', { ...options, beforeRouteEnter }), at)
    await app.visit('/item/1?x=1', '/item/2')
    expect(app.text()).toBe('/item/1')
  })

  it('call back with an instance that two routes share', async () => {
    const entered = []
    const component = page('twin', {
      beforeRouteEnter: (to, from, next) => next((vm) => entered.push([to.path, vm])),
      beforeRouteLeave: (to, from, next) => next(void entered.push([`left ${from.path}`])),
    })
    const app = await startApp({
      routes: ['/x', '/y'].map((path) => ({ path, component })),
      at: '/x',
    })
    await app.visit('/y', '/x')
    expect(entered.map(([path]) => path)).toEqual(['/x', 'left /x', '/y', 'left /y', '/x'])
    expect(entered[2][1] === entered[0][1]).toBe(true)
  })

  it('do not call back for a navigation that a later guard refuses', async () => {
    const entered = []
    const beforeRouteEnter = (to, from, next) => next(() => entered.push(to.path))
    const app = await start(page('item', { beforeRouteEnter }), '/a')
    app.router.beforeResolve((to, from, next) => next(to.params.id !== '1'))
    await rejectionOf(app.router.push('/item/1'))
    await app.visit('/item/2')
    expect(entered).toEqual(['/item/2'])
  })

  it('update and leave with the instance as `this`, and can refuse', async () => {
    const guard = function (to, from, next) {
      next(this.saved)
    }
    const options = {
      data: () => ({ saved: false }),
      beforeRouteUpdate: guard,
      beforeRouteLeave: guard,
    }
    const app = await start(page('form', options), '/item/1', '<router-view ref="form" />')
    await rejectionOf(app.router.push('/item/2'))
    await rejectionOf(app.router.push('/a'))
    app.vm.$refs.form.saved = true
    await app.visit('/item/2', '/a')
    expect(app.text()).toBe('a')
  })

  it('run on the new instance after the key changes', async () => {
    const seen = []
    const component = page('item', {
      data: (vm) => ({ id: vm.$route.params.id }),
      beforeRouteUpdate(to, from, next) {
        next(void seen.push(this.id))
      },
    })
    const app = await start(component, '/item/1', '<router-view :key="$route.path" />')
    await app.visit('/item/2', '/item/3', '/item/4')
    expect(seen).toEqual(['1', '2', '3'])
  })

  it('run for every named view that is on the page', async () => {
    const { calls, guards } = recorder()
    const components = Object.fromEntries(
      ['default', 'side', 'unused'].map((name) => [name, page(name, guards(name))]),
    )
    const root = '<router-view /><router-view name="side" />'
    const app = await startApp({
      routes: [{ path: '/', components }, ...routesFor('a')],
      at: '/',
      root,
    })
    calls.length = 0
    await app.visit('/a')
    expect(calls.sort()).toEqual(['leave default', 'leave side'])
  })

  it('do not run for a component that is not a page', async () => {
    const { calls, guards } = recorder()
    const components = { Inner: page('inner', guards('inner')) }
    const app = await start(layout('item', '<Inner />', { components }))
    await app.visit('/item/2', '/a')
    expect(calls).toEqual([])
  })

  it('come from extends, then mixins, then the component', async () => {
    const { calls, guards } = recorder()
    const mixins = [{ ...guards('mixin'), mixins: [guards('deep')] }]
    const app = await start(page('item', { extends: guards('base'), mixins, ...guards('own') }))
    const inOrder = (kind) => ['base', 'deep', 'mixin', 'own'].map((name) => `${kind} ${name}`)
    expect(calls.splice(0)).toEqual(inOrder('enter'))
    await app.visit('/item/2')
    expect(calls.splice(0)).toEqual(inOrder('update'))
    await app.visit('/a')
    expect(calls).toEqual(inOrder('leave'))
  })

  it.runIf(isVue2)('come from a constructor made by Vue.extend', async () => {
    const { calls, guards } = recorder()
    const app = await start(Vue.extend(guards('base')).extend(page('item', guards('own'))))
    await app.visit('/item/2')
    expect([app.text(), calls]).toEqual([
      'item',
      ['enter base', 'enter own', 'update base', 'update own'],
    ])
  })
})
