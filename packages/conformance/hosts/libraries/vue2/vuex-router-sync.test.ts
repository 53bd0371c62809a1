import { expect, test } from 'vitest'
import Vue from 'vue'
import Vuex from 'vuex'
import { sync } from 'vuex-router-sync'
import { item, watchItems } from '../support/page'
import { mount } from './app'

Vue.use(Vuex)

const shows = watchItems('.router-link-exact-active')
const links = `
  <router-link to="/">Home</router-link>
  <router-link to="/users/7?tab=posts#top">User</router-link>`

async function start() {
  // Strict mode complains if the router changes an object that the store holds.
  const store = new Vuex.Store<any>({ strict: true })
  const router = await mount('/', links, { store })
  return { store, router, unsync: sync(store, router) }
}

test('the store follows the route until it is told to stop', async () => {
  const { store, router, unsync } = await start()
  expect(store.state.route).toMatchObject({ name: 'home', fullPath: '/' })
  item('User').click()
  await shows('/users/7?tab=posts#top', 'user 7', ['User'])
  expect(store.state.route).toEqual({
    name: 'user',
    path: '/users/7',
    fullPath: '/users/7?tab=posts#top',
    params: { id: '7' },
    query: { tab: 'posts' },
    hash: '#top',
    meta: {},
    from: expect.objectContaining({ name: 'home' }),
  })
  history.back()
  await expect.poll(() => store.state.route.name).toBe('home')

  unsync()
  await router.push('/about')
  expect(store.state.route).toBeUndefined()
})

test('the route follows the store, as in time travel', async () => {
  const { store, router } = await start()
  await router.push('/users/7?tab=posts#top')
  const earlier = { ...store.state }
  await router.push('/')
  await shows('/', 'home', ['Home'])

  store.replaceState(earlier)
  await shows('/users/7?tab=posts#top', 'user 7', ['User'])
  await router.push('/about')
  expect(store.state.route.path).toBe('/about')
})
