import { expect, it, vi } from 'vitest'
import { pageCache } from 'vue-switchyard'
import { isVue2, layout, routesFor } from '../../harness'
import { apis } from '../../harness/apis'

it.skipIf(isVue2)('keeps the `$route` of a cached template without the Options API', async () => {
  vi.stubGlobal('__VUE_OPTIONS_API__', false)
  const seen = []
  const setup = () => ({ note: (path) => void seen.push(path) })
  const Inner = { setup, template: '<i>{{ note($route.path) }}</i>' }
  const content = '{{ note($route.path) }} <Inner />'
  const component = layout('kept', content, { setup, components: { Inner } })
  const app = await apis[1][1]({
    routes: [{ path: '/kept', component, meta: { keepAlive: true } }, ...routesFor('a')],
    at: '/kept',
    root: '{{ $route.path }} <keep-alive><router-view /></keep-alive>',
    plugins: [pageCache()],
  })
  await app.visit('/a')
  expect([app.text(), new Set(seen)]).toEqual(['/a a', new Set(['/kept'])])
})
