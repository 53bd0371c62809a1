/* global expect, test */
import { createLocalVue, mount, RouterLinkStub, shallowMount } from '@vue/test-utils'
import Router from 'vue-router'
import App from '@/App.vue'
import { routes } from '@/routes'
import StationView from '@/StationView.vue'

/** Each test installs the router on a Vue of its own, as test-utils advises. */
async function at(url) {
  const localVue = createLocalVue()
  localVue.use(Router)
  const router = new Router({ mode: 'abstract', routes })
  await router.push(url)
  return { localVue, router }
}

test('a click on a link changes the page', async () => {
  const wrapper = mount(App, await at('/stations/7'))
  expect(wrapper.get('h1').text()).toBe('Station 7')
  await wrapper.get('a').trigger('click')
  await new Promise((resolve) => setTimeout(resolve))
  expect(wrapper.get('h1').text()).toBe('Welcome')
  expect(wrapper.vm.$route.path).toBe('/')
})

test('a page can refuse to be left', async () => {
  const options = await at('/stations/7')
  await mount(App, options).get('input').setValue('stay')
  const failure = await options.router.push('/').catch((error) => error)
  expect(Router.isNavigationFailure(failure, Router.NavigationFailureType.aborted)).toBe(true)
})

test('links are found by name, and a shallow mount stubs them', async () => {
  const links = mount(App, await at('/')).findAllComponents({ name: 'RouterLink' })
  expect(links.at(0).props('to')).toBe('/')
  expect(shallowMount(App, await at('/')).findAll('router-link-stub')).toHaveLength(2)
})

test('the links match their snapshot', async () => {
  expect(
    mount(App, await at('/stations/7'))
      .get('nav')
      .html(),
  ).toMatchSnapshot()
})

test('mocks and stubs work where no router is installed', () => {
  const mocks = { $route: { params: { id: '9' } } }
  expect(mount(StationView, { mocks }).get('h1').text()).toBe('Station 9')
  const wrapper = mount(App, { stubs: { RouterLink: RouterLinkStub, RouterView: true } })
  expect(wrapper.getComponent(RouterLinkStub).props('to')).toBe('/')
})
