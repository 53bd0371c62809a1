import { flushPromises, mount, RouterLinkStub, shallowMount } from '@vue/test-utils'
import { createPinia } from 'pinia'
import { expect, test } from 'vitest'
import { createMemoryHistory, createRouter, RouterLink, RouterView } from 'vue-router'
import App from '../App.vue'
import { routes } from '../routes'

async function at(url: string) {
  const router = createRouter({ history: createMemoryHistory(), routes })
  await router.push(url)
  return { plugins: [createPinia(), router] }
}

test.for(['/', '/stations/7'])('the links at %s match their snapshot', async (url) => {
  expect(
    mount(App, { global: await at(url) })
      .get('nav')
      .html(),
  ).toMatchSnapshot()
})

test('the stubs of a shallow mount match their snapshot', async () => {
  expect(shallowMount(App, { global: await at('/') }).html()).toMatchSnapshot()
})

test('a click on a link changes the page', async () => {
  const wrapper = mount(App, { global: await at('/stations/7') })
  await wrapper.get('a').trigger('click')
  await flushPromises()
  expect(wrapper.get('h1').text()).toBe('Welcome')
  expect(wrapper.vm.$route.path).toBe('/')
})

test('links and views are found by their component and by their name', async () => {
  const wrapper = mount(App, { global: await at('/') })
  expect(wrapper.findAllComponents(RouterLink)).toHaveLength(3)
  expect(wrapper.findAllComponents({ name: 'RouterLink' })).toHaveLength(3)
  expect(wrapper.getComponent(RouterLink).props('to')).toBe('/')
  expect(wrapper.getComponent(RouterView).text()).toBe('Welcome')
})

test('links and views can be stubbed beside a real router', async () => {
  const stubs = { RouterLink: RouterLinkStub, RouterView: true }
  const wrapper = mount(App, { global: { ...(await at('/')), stubs } })
  expect(wrapper.findAllComponents(RouterLinkStub)).toHaveLength(3)
  expect(wrapper.find('h1').exists()).toBe(false)
})
