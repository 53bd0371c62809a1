// Under Node the package's own entry is its server build.
import { Quasar, QBtn, QItem, QRouteTab, QTabs } from 'quasar/dist/quasar.client.js'
import { expect, test } from 'vitest'
import { clickAndSettle, item, tour, watchItems } from '../support/page'
import { mountWith } from './app'

// Quasar reads `matched` from what `resolve` returns, which only the modern API has there.
const mount = mountWith('modern', {
  plugins: [Quasar],
  components: { QBtn, QItem, QRouteTab, QTabs },
})
const items = (tag: string) => `
  <${tag} to="/" exact>Home</${tag}>
  <${tag} to="/about">About</${tag}>
  <${tag} to="/admin">Admin</${tag}>
  <${tag} to="/users">Users</${tag}>`
const tabs = `<q-tabs>${items('q-route-tab')}</q-tabs>`

test.each([
  ['items', items('q-item'), '.q-router-link--active'],
  ['tabs', tabs, '.q-tab--active'],
])('%s navigate and follow the route', async (_, template, active) => {
  await tour(await mount('/', template), active)
})

test('a button navigates to a named route', async () => {
  await mount('/', `<q-btn :to="{ name: 'user', params: { id: 7 } }">User</q-btn>`)
  item('User').click()
  await expect.poll(() => location.pathname).toBe('/users/7')
})

test('tabs keep their mark when a guard refuses', async () => {
  const shows = watchItems('.q-tab--active')
  const router = await mount('/', tabs)
  await shows('/', 'home', ['Home'])
  router.beforeEach(() => false)
  await clickAndSettle(router, 'Admin')
  await shows('/', 'home', ['Home'])
})

// Quasar tells a duplicate from a refusal by the failure's message.
test('of two tabs for the current route, the clicked one is marked', async () => {
  const shows = watchItems('.q-tab--active')
  const twins = ['One', 'Two'].map((label) => `<q-route-tab to="/about">${label}</q-route-tab>`)
  await mount('/about', `<q-tabs>${twins.join('')}</q-tabs>`)
  await shows('/about', 'about', ['One'])
  item('Two').click()
  await shows('/about', 'about', ['Two'])
})
