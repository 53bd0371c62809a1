import { expect, test } from 'vitest'
import Vue from 'vue'
import Vuetify from 'vuetify'
import { item, texts, tour, watchItems } from '../support/page'
import { mount } from './app'

Vue.use(Vuetify)

const start = (url: string, template: string, options = {}) =>
  mount(url, `<v-app>${template}</v-app>`, { vuetify: new Vuetify(), ...options })

const items = (tag: string) => `
  <${tag} to="/">Home</${tag}>
  <${tag} to="/about">About</${tag}>
  <${tag} to="/users">Users</${tag}>`

test.each([
  ['list items', `<v-list>${items('v-list-item')}</v-list>`, '.v-list-item--active'],
  ['buttons', items('v-btn'), '.v-btn--active'],
  ['tabs', `<v-tabs>${items('v-tab')}</v-tabs>`, '.v-tab--active'],
])('%s navigate and follow the route', async (_, template, active) => {
  await tour(await start('/', template), active)
})

// Vuetify learns which item is active by reading the classes on the link's vnode.
test('the model of a group follows the route', async () => {
  const tabs = `<v-tabs v-model="tab">${items('v-tab')}</v-tabs><output>{{ tab }}</output>`
  const router = await start('/users/7', tabs, { data: { tab: null } })
  await expect.poll(() => texts('output')).toEqual(['/users'])
  await router.push('/about')
  await expect.poll(() => texts('output')).toEqual(['/about'])
  await router.push('/')
  await expect.poll(() => texts('output')).toEqual(['/'])
})

test('exact, exact-path, append and replace reach the link', async () => {
  const shows = watchItems('.v-btn--active')
  await start(
    '/users',
    `<v-btn to="/users" exact>Exact</v-btn>
     <v-btn to="/users" exact-path>Path</v-btn>
     <v-btn to="/users?page=2" exact replace>Next</v-btn>
     <v-btn v-if="!$route.params.id" to="7" append>Seven</v-btn>`,
  )
  await shows('/users', 'users', ['Exact', 'Path'])
  const entries = history.length
  item('Next').click()
  await shows('/users?page=2', 'users', ['Path', 'Next'])
  expect(history.length).toBe(entries)
  item('Seven').click()
  await shows('/users/7', 'user 7', [])
})

test('a list group opens when the route enters it', async () => {
  const group = `
    <v-list-group group="users">
      <template #activator>People</template>
      <v-list-item to="/users/7">Seven</v-list-item>
    </v-list-group>`
  const router = await start('/', `<v-list>${group}</v-list>`)
  const opened = () => texts('.v-list-group--active > .v-list-group__header')
  expect(opened()).toEqual([])
  await router.push('/users/7')
  await expect.poll(opened).toEqual(['People'])
})
