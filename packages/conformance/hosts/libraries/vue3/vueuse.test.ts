import { useRouteHash, useRouteParams, useRouteQuery } from '@vueuse/router'
import { describe, expect, test, vi } from 'vitest'
import { item, texts, watchItems } from '../support/page'
import { apis, mountWith } from './app'

const shows = watchItems('.active')
const pager = `
  <li v-for="n in 3" :class="{ active: page === n }" @click="page = n">{{ n }}</li>
  <output>{{ id }} {{ hash }}</output>`

// These find the router through their own import of `vue-router`, so only if that is our build.
const useRefs = () => ({
  id: useRouteParams('id'),
  page: useRouteQuery('page', '1', { mode: 'push', transform: { get: Number, set: String } }),
  hash: useRouteHash(),
})

describe.each(apis)('%s API', (api) => {
  async function mount(url: string) {
    const setup = vi.fn(useRefs)
    const router = await mountWith(api, { setup })(url, pager)
    return { router, ...setup.mock.results[0].value }
  }

  test('the refs follow the route', async () => {
    const { router } = await mount('/users/7?page=2#top')
    await shows('/users/7?page=2#top', 'user 7', ['2'])
    expect(texts('output')).toEqual(['7 #top'])
    await router.push('/users/8?page=3#end')
    await shows('/users/8?page=3#end', 'user 8', ['3'])
    expect(texts('output')).toEqual(['8 #end'])
  })

  test('writing a ref navigates, and keeps the rest of the URL', async () => {
    const { id, hash } = await mount('/users/7?sort=name#top')
    item('2').click()
    await shows('/users/7?sort=name&page=2#top', 'user 7', ['2'])
    id.value = '8'
    await shows('/users/8?sort=name&page=2#top', 'user 8', ['2'])
    hash.value = '#end'
    await shows('/users/8?sort=name&page=2#end', 'user 8', ['2'])
    history.back()
    await shows('/users/7?sort=name#top', 'user 7', ['1'])
  })

  test('a default value leaves the query, and null clears the hash', async () => {
    const { hash } = await mount('/users/7?sort=name&page=2#top')
    item('1').click()
    await shows('/users/7?sort=name#top', 'user 7', ['1'])
    hash.value = null
    await shows('/users/7?sort=name', 'user 7', ['1'])
  })
})
