// Only modern routers are made here: a classic one would add its props to the link.
import { describe, expect, it, vi } from 'vitest'
import { isRef, provide, reactive, shallowRef } from 'vue'
import { createMemoryHistory, createRouter, matchedRouteKey, RouterLink } from 'vue-switchyard'
import { onBeforeRouteLeave, RouterView, useRoute, useRouter } from 'vue-switchyard'
import { mountApp } from '../harness/app'
import { layout, page, routesFor } from '../harness/pages'
import { expectWarning, settle, takeWarnings } from '../harness/problems'
import { isVue2, Vue } from '../harness/vue'

const routes = [
  ...routesFor('a', 'b'),
  { path: '/p', component: layout('p'), children: [{ path: 'x', component: page('x') }] },
]

async function start(root?, at = '/a', options?) {
  const router = createRouter({ history: createMemoryHistory(), routes, ...options })
  await router.push(at)
  return mountApp(router, root)
}

describe('assigning to `currentRoute`', () => {
  it('moves views, links, `useRoute()` and the next `from`', async () => {
    const template = '{{ route.path }} <router-link to="/b" /><router-view />'
    const app = await start({ setup: () => ({ route: useRoute() }), template })
    app.router.currentRoute.value = app.router.resolve('/b')
    await settle()
    expect([app.text(), app.find('a').getAttribute('aria-current')]).toEqual(['/b b', 'page'])
    const guard = vi.fn()
    app.router.beforeEach((to, from) => guard(from.path))
    await app.visit('/a')
    expect([guard.mock.calls, app.text()]).toEqual([[['/b']], '/a a'])
  })

  it('adds up', async () => {
    const { router, vm } = await start()
    const { currentRoute } = router
    currentRoute.value = { ...currentRoute.value, params: { id: '1' } }
    currentRoute.value = { ...currentRoute.value, query: { q: 'x' } }
    expect([isRef(currentRoute), vm.$route.params, vm.$route.query]).toEqual([
      true,
      { id: '1' },
      { q: 'x' },
    ])
  })
})

it.skipIf(isVue2)('unwraps `currentRoute` in reactive state, and works through it', async () => {
  const app = await start()
  const state = reactive({ router: app.router })
  await state.router.push('/b')
  expect([state.router.currentRoute.path, state.router.canGoBack]).toEqual(['/b', true])
  expect((await mountApp(state.router)).text()).toBe('b')
})

it.runIf(isVue2)('leaves `currentRoute` a ref in the reactive state of Vue 2', async () => {
  const state = reactive({ router: (await start()).router })
  expect(state.router.currentRoute.value.path).toBe('/a')
})

it('keeps a guard on its record when an outlet changes what it provides', async () => {
  const guard = vi.fn()
  const shown = shallowRef()
  const Hidden = page('hidden', { setup: () => void onBeforeRouteLeave(() => guard()) })
  const Outlet = {
    components: { Hidden },
    setup() {
      shown.value = useRoute().matched[0]
      provide(matchedRouteKey, shown)
    },
    template: '<Hidden />',
  }
  const shared = page('shared')
  const table = ['/a', '/b', '/c'].map((path) => ({ path, component: shared }))
  const app = await start({ components: { Outlet }, template: '<Outlet />' }, '/a', {
    routes: table,
  })
  await app.visit('/b')
  shown.value = app.router.currentRoute.value.matched[0]
  await settle()
  await app.visit('/c')
  expect(guard).toHaveBeenCalledTimes(1)
})

describe('a composable that finds no router', () => {
  it.each([useRoute, useRouter])('gives undefined in an app without one', async (use) => {
    const found = []
    const root = { setup: () => void found.push(use()), template: '<i />' }
    if (isVue2) new Vue(root).$mount()
    else Vue.createApp(root).mount(document.createElement('div'))
    expect(found).toEqual([undefined])
    expectWarning('NO_ROUTER', use.name)
  })

  it.each([useRoute, useRouter])('says so if it is outside setup', (use) => {
    expect(use()).toBeUndefined()
    const ours = takeWarnings().filter((text) => text.includes('[switchyard]'))
    expect(ours).toEqual([expect.stringContaining(`OUTSIDE_SETUP: ${use.name}()`)])
  })
})

it('registers the very components that it exports', async () => {
  const { vm } = await start()
  const registered = (name) =>
    isVue2 ? vm.$options.components[name].extendOptions : vm.$.appContext.app.component(name)
  expect(registered('RouterLink')).toBe(RouterLink)
  expect(registered('RouterView')).toBe(RouterView)
})

describe('the markup of a link', () => {
  const links = '<router-link to="/p" /><router-link to="/p/x" /><router-link to="/a" exact />'

  it.skipIf(isVue2)('is that of vue-router 5', async () => {
    expect((await start(links, '/p/x')).find('main').innerHTML).toBe(
      '<a href="/p" class="router-link-active"></a>' +
        '<a aria-current="page" href="/p/x" class="router-link-active router-link-exact-active"></a>' +
        '<a href="/a" class="" exact=""></a>',
    )
  })

  it('has one class for both states on the exact link alone', async () => {
    const app = await start(links, '/p/x', { linkActiveClass: 'on', linkExactActiveClass: 'on' })
    expect(app.findAll('.on').map((link) => link.getAttribute('href'))).toEqual(['/p/x'])
  })
})
