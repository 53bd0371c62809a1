import { describe, expect, it } from 'vitest'
import { isReactive, watch } from 'vue'
import { defineLoader, defineQuery, parseQuery } from 'vue-switchyard'
import { settle, takeWarnings } from '../harness'
import { apis } from '../harness/apis'
import { manualLoader, startWithData } from './loaders/support'

const defaults = { page: 1, q: '', open: false, tags: [], ids: [7] }
const useFilters = defineQuery(defaults)

describe('reading a query', () => {
  it.each([
    ['page=02', { page: 2 }],
    ['page=2&page=3', { page: 2 }],
    ['page=x&page=3', { page: 3 }],
    ['page=&q&ids=x', {}],
    ['page=1e999', {}],
    ['page=%20', {}],
    ['open', { open: true }],
    ['open=TRUE', { open: true }],
    ['open=0', {}],
    ['open=maybe', {}],
    ['q=007&tags=a&ids=1&ids=x&ids=2', { q: '007', tags: ['a'], ids: [1, 2] }],
    ['ids=', { ids: [] }],
    ['__proto__=x&constructor=y', {}],
  ])('?%s', (search, values) => {
    expect(useFilters.parse(parseQuery(search))).toEqual({ ...defaults, ...values })
  })

  it('does not take what an object inherits for a value', () => {
    const useOdd = defineQuery({ ['__proto__']: 'a', constructor: 'b' })
    expect(Object.values(useOdd.parse({}))).toEqual(['a', 'b'])
    expect(Object.values(useOdd.parse(parseQuery('__proto__=x')))).toEqual(['x', 'b'])
  })

  it('leaves defaults out of a link', () => {
    expect(useFilters.toQuery({ page: 1, open: true, tags: ['a'], ids: [] })).toEqual({
      open: 'true',
      tags: ['a'],
      ids: '',
    })
  })

  it('warns of a schema that is asynchronous for some values, and reads the default', async () => {
    const validate = (value) => (value ? Promise.resolve({ value }) : { value: 'none' })
    const useSlow = defineQuery({ slow: { '~standard': { validate } } })
    expect(useSlow.parse({ slow: 'x' })).toEqual({ slow: 'none' })
    await settle()
    expect(takeWarnings().join()).toMatch(/ASYNC_SCHEMA.*"slow"/)
  })

  it('refuses bad fields and options', () => {
    const slow = { '~standard': { validate: async (value) => ({ value }) } }
    expect(() => defineQuery({ slow })).toThrow(/ASYNC_SCHEMA.*"slow"/)
    expect(() => defineQuery({ when: null })).toThrow(/BAD_ARGUMENT.*"when"/)
    expect(() => defineQuery({}, { history: true })).toThrow('BAD_OPTION')
  })
})

describe.each(apis)('writing a query, %s API', (_, startApp) => {
  async function start(at, { use = useFilters, load, root } = {}) {
    const seen = []
    const component = {
      setup: () => ({ filters: seen[seen.push(use()) - 1] }),
      template: '<input v-model="filters.q" />',
    }
    const app = await startWithData(startApp, [{ path: '/list/:n?', component, load }], { root })
    await app.go(at)
    const arrivals = []
    app.router.afterEach((to, _from, failure) => failure || arrivals.push(to.fullPath))
    return { ...app, filters: seen[0], arrivals }
  }

  it('shows writes at once, and makes one navigation of them', async () => {
    const { filters, arrivals, router, url } = await start('/list?other=x&open#top')
    filters.page++
    filters.page++
    filters.open = false
    filters.tags.push('a', 'b')
    expect([isReactive(filters), filters.page, [...filters.tags]]).toEqual([true, 3, ['a', 'b']])
    await settle()
    expect(arrivals).toEqual(['/list?other=x&page=3&tags=a&tags=b#top'])
    router.back()
    await settle()
    expect(url()).toBe('/')
  })

  it('adds an entry if asked to, and follows back', async () => {
    const { filters, router } = await start('/list', {
      use: defineQuery(defaults, { history: 'push' }),
    })
    filters.page = 2
    await settle()
    router.back()
    await settle()
    expect(filters.page).toBe(1)
  })

  it('puts the values back when the navigation is refused', async () => {
    const { filters, router } = await start('/list?page=2&tags=a')
    router.beforeEach((_to, _from, next) => next(false))
    filters.page = 9
    filters.tags.splice(0)
    await settle()
    expect([filters.page, [...filters.tags]]).toEqual([2, ['a']])
  })

  it('loses no character while earlier ones are still loading', async () => {
    const answers = []
    const search = defineLoader(({ query }) => {
      const { q } = useFilters.parse(query)
      return q && new Promise((resolve) => answers.push(resolve))
    })
    const app = await start('/list', { load: [search] })
    const input = app.find('input')
    for (const [at, letter] of [...'rail s'].entries()) {
      input.value += letter
      input.dispatchEvent(new Event('input'))
      if (at % 2) await settle()
      answers.at(-2)?.()
      if (at === 3) answers.at(-1)()
    }
    answers.at(-1)()
    await settle()
    expect([input.value, app.vm.$route.query.q]).toEqual(['rail s', 'rail s'])
  })

  it('drops a character that is deleted while it is still loading', async () => {
    let answer
    const search = defineLoader(({ query }) => query.q && new Promise((done) => (answer = done)))
    const { filters, url } = await start('/list', { load: [search] })
    for (const text of ['r', '']) {
      filters.q = text
      await settle()
    }
    answer()
    await settle()
    expect([filters.q, url()]).toEqual(['', '/list'])
  })

  it('ignores a write that changes nothing, also while the value is loading', async () => {
    const search = manualLoader(({ query }) => query.q)
    const { filters, router } = await start('/list?tags=a', {
      load: [defineLoader(({ query, get }) => query.q && get(search))],
    })
    const started = []
    router.beforeEach((to, _from, next) => (started.push(to.query.q), next()))
    for (const q of ['', 'r', 'r']) {
      Object.assign(filters, { q, page: 1, tags: ['a'] })
      await settle()
    }
    expect([started, filters.q]).toEqual([['r'], 'r'])
  })

  it('keeps a write of the current value that a pending navigation would change', async () => {
    const slow = defineLoader(({ query }) => query.page && new Promise(() => {}))
    const { filters, go, url } = await start('/list', { load: [slow] })
    await go('/list?page=3')
    Object.assign(filters, { page: 1, q: 'r' })
    await settle()
    expect(url()).toBe('/list?q=r')
  })

  it('does not cancel a navigation to another page', async () => {
    const { filters, go, url } = await start('/list')
    filters.page = 2
    await go('/')
    expect(url()).toBe('/')
  })

  it('leaves a kept page its values, and ignores its writes', async () => {
    const root = `<router-view v-slot="{ Component }">
      <keep-alive><component :is="Component" :key="$route.path" /></keep-alive>
    </router-view>`
    const changes = []
    function use() {
      const filters = useFilters()
      watch([() => filters.page, () => filters.tags], (values) => changes.push(values))
      return filters
    }
    const { filters, go, url } = await start('/list/1?page=2&tags=a', { root, use })
    await go('/list/2?page=5')
    filters.page = 3
    await settle()
    expect([changes, url()]).toEqual([[], '/list/2?page=5'])
  })
})
