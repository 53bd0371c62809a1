import { describe, expect, test } from 'vitest'
import { ref } from 'vue'
// The bundle, because the separate modules import style sheets.
import { createVuetify } from 'vuetify/dist/vuetify.js'
import { item, texts, tour, watchItems } from '../support/page'
import { apis, mountWith } from './app'

const items = (tag: string) => `
  <${tag} to="/" exact>Home</${tag}>
  <${tag} to="/about">About</${tag}>
  <${tag} to="/users">Users</${tag}>`

describe.each(apis)('%s API', (api) => {
  const mount = (url: string, template: string, setup?: () => object) =>
    mountWith(api, { plugins: [createVuetify()], setup })(url, template)

  test.each([
    ['list items', `<v-list>${items('v-list-item')}</v-list>`, '.v-list-item--active'],
    ['buttons', items('v-btn'), '.v-btn--active'],
    ['tabs', `<v-tabs>${items('v-tab')}</v-tabs>`, '.v-tab--selected'],
  ])('%s navigate and follow the route', async (_, template, active) => {
    await tour(await mount('/', template), active)
  })

  test('exact items tell queries apart, and replace adds no entry', async () => {
    const shows = watchItems('[aria-current=page]')
    await mount(
      '/users?page=1',
      `<v-btn to="/users?page=1" exact>One</v-btn>
       <v-btn :to="{ query: { page: 2 } }" exact replace>Two</v-btn>`,
    )
    await shows('/users?page=1', 'users', ['One'])
    const entries = history.length
    item('Two').click()
    await shows('/users?page=2', 'users', ['Two'])
    expect(history.length).toBe(entries)
  })

  test('a button becomes a link when it gets a target', async () => {
    const to = ref<string>()
    await mount('/', '<v-btn :to="to">Go</v-btn>', () => ({ to }))
    expect(texts('button:not(.v-btn--active)')).toEqual(['Go'])
    to.value = '/about'
    await expect.poll(() => texts('a[href="/about"]')).toEqual(['Go'])
    item('Go').click()
    await watchItems('.v-btn--active')('/about', 'about', ['Go'])
  })
})
