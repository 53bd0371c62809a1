import { config, enableAutoUnmount, flushPromises, mount } from '@vue/test-utils'
import { createPinia } from 'pinia'
import { afterEach, expect, test, vi } from 'vitest'
import { defineComponent, type Component } from 'vue'
import {
  createRouterMock,
  injectRouterMock,
  VueRouterMock,
  type RouterMockOptions,
} from 'vue-router-mock'
import App from '../App.vue'
import HomeView from '../HomeView.vue'
import StationView from '../StationView.vue'

config.plugins.VueWrapper.install(VueRouterMock)
enableAutoUnmount(afterEach)

const routes = [
  { path: '/', component: HomeView },
  { path: '/stations/:id', name: 'station', component: StationView },
]

function mountOnMock(component: Component, options?: RouterMockOptions, stubs = {}) {
  const router = createRouterMock(options)
  injectRouterMock(router)
  return { router, wrapper: mount(component, { global: { plugins: [createPinia()], stubs } }) }
}

test('a push is recorded, and moves the route', async () => {
  const { router, wrapper } = mountOnMock(StationView, { routes, initialLocation: '/stations/7' })
  expect(wrapper.get('h1').text()).toBe('Station 7')
  await wrapper.get('button').trigger('click')
  expect(router.push).toHaveBeenCalledExactlyOnceWith('/')
  expect(router.currentRoute.value.path).toBe('/')
})

test('params, query and hash can be set, and reset', async () => {
  // Without `strictCompat`, setting the hash would keep the query, and warn of the difference.
  const options = { routes, initialLocation: '/stations/7', strictCompat: true }
  const { router, wrapper } = mountOnMock(StationView, options)
  await router.setParams({ id: '8' })
  expect(wrapper.get('h1').text()).toBe('Station 8')
  await router.setQuery({ day: 'monday' })
  expect(wrapper.vm.$route.fullPath).toBe('/stations/8?day=monday')
  await router.setHash('#map')
  expect(wrapper.vm.$route.fullPath).toBe('/stations/8#map')
  router.reset()
  expect(wrapper.vm.$route.fullPath).toBe('/stations/7')
})

test('params can be set with no routes declared', async () => {
  const { router, wrapper } = mountOnMock(HomeView)
  await router.setParams({ id: '8' })
  expect(wrapper.vm.$route.params).toEqual({ id: '8' })
  await router.push({ name: 'undeclared' })
  await router.push('/?name=Ada')
  expect(wrapper.text()).toBe('Hello, Ada')
})

test('links and views are stubbed', () => {
  const { wrapper } = mountOnMock(App)
  expect(wrapper.findAll('router-link-stub')).toHaveLength(3)
  expect(wrapper.find('router-view-stub').exists()).toBe(true)
})

test('real links and views work on the mock', async () => {
  const { router, wrapper } = mountOnMock(
    App,
    { routes, initialLocation: '/' },
    { RouterLink: false, RouterView: false },
  )
  expect(wrapper.get('h1').text()).toBe('Welcome')
  await wrapper.get('a.station').trigger('click')
  await flushPromises()
  expect(router.push).toHaveBeenCalledExactlyOnceWith({ name: 'station', params: { id: 7 } })
  expect(wrapper.get('h1').text()).toBe('Station 7')
  expect(wrapper.get('.router-link-exact-active').text()).toBe('Seven')
})

test('a guard can be simulated', async () => {
  const { router } = mountOnMock(HomeView)
  router.setNextGuardReturn('/login')
  await router.push('/account')
  expect(router.currentRoute.value.path).toBe('/login')
  router.setNextGuardReturn(false)
  await router.push('/account')
  expect(router.currentRoute.value.path).toBe('/login')
})

test.for([
  [{ runInComponentGuards: true }, '/stations/7'],
  [{ useRealNavigation: true }, '/'],
] as const)('with %o, a page that refuses to be left ends at %s', async ([options, path]) => {
  const { router, wrapper } = mountOnMock(StationView, {
    routes,
    initialLocation: '/stations/7',
    ...options,
  })
  await wrapper.get('input').setValue('unsaved')
  await router.push('/')
  expect(router.currentRoute.value.path).toBe(path)
})

test('a guard in the options runs on the mounted instance', async () => {
  const left = vi.fn()
  const Page = defineComponent({
    data: () => ({ draft: 'text' }),
    beforeRouteLeave() {
      left(this.draft)
    },
    render: () => null,
  })
  const { router } = mountOnMock(Page, {
    routes: [...routes, { path: '/edit', component: Page }],
    initialLocation: '/edit',
    runInComponentGuards: true,
  })
  await router.push('/')
  expect(left).toHaveBeenCalledExactlyOnceWith('text')
})

test('a route can be added, with its guard', async () => {
  const { router } = mountOnMock(HomeView, { runPerRouteGuards: true, useRealNavigation: true })
  const beforeEnter = vi.fn()
  router.addRoute({ path: '/new', name: 'new', component: HomeView, beforeEnter })
  await router.push({ name: 'new' })
  expect(router.currentRoute.value.path).toBe('/new')
  expect(beforeEnter).toHaveBeenCalledOnce()
})
