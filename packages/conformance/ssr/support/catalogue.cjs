/** An app with loaders, for the server and the browser, on Vue 2.7 or 3 and either API. */
module.exports = function defineCatalogue(Vue, Switchyard, api) {
  const { defineLoader, defineQuery, loaders, notFound, redirect } = Switchyard
  const isVue2 = Vue.version < '3'

  const useFilters = defineQuery({ page: 1 })
  const useAccount = defineLoader(({ context }) => context.ask('account'))
  const useItem = defineLoader(async ({ params, context }) => {
    const item = await context.ask(`item ${params.id}`)
    if (params.id === 'old') redirect('/items/new?page=2')
    if (params.id === 'broken') throw new Error('down')
    return params.id === 'gone' ? notFound() : item
  })
  const useReviews = defineLoader(
    ({ query, context }) => context.ask(`reviews ${useFilters.parse(query).page}`),
    { lazy: true },
  )
  const useStock = defineLoader(async ({ get }) => `stock of ${await get(useItem)}`)

  const Layout = {
    setup: useAccount,
    template: '<div><h1>{{ data }}</h1><router-view /></div>',
  }
  const Item = {
    setup: () => ({
      item: useItem().data,
      reviews: useReviews().data,
      stock: useStock().data,
      filters: useFilters(),
    }),
    template: '<p>{{ item }}; {{ reviews }}; {{ stock }}; page {{ filters.page }}</p>',
  }
  const Problem = {
    props: ['error', 'retry'],
    template: '<p>{{ error.status }} {{ error.message }}<button @click="retry"></button></p>',
  }
  const item = {
    path: ':id',
    component: () => Promise.resolve({ default: Item, load: [useStock] }),
    load: [useItem, useReviews],
  }
  const routes = [
    {
      path: '/items',
      component: Layout,
      load: [useAccount],
      children: [{ ...item, pending: { template: '<p>skeleton</p>' }, error: Problem }],
    },
    { path: '/bare', component: Layout, load: [useAccount], children: [item] },
  ]

  /** @param ask - Stands for the app's API client. */
  return function createCatalogue(ask, onError) {
    const data = loaders({ context: { ask }, pendingDelay: 0, onError })
    const options = { routes, plugins: [data] }
    const { createMemoryHistory, createWebHistory } = Switchyard
    const createHistory = typeof window === 'undefined' ? createMemoryHistory : createWebHistory
    const template = '<div id="shop"><router-view /></div>'

    const router =
      api === 'classic'
        ? new Switchyard({ mode: 'history', ...options })
        : Switchyard.createRouter({ history: createHistory(), ...options })
    if (!isVue2) return { data, router, app: Vue.createSSRApp({ template }).use(router) }
    Vue.use(api === 'classic' ? Switchyard : router)
    return { data, router, app: new Vue({ router, template }) }
  }
}
