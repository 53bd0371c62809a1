/** Which route a page sees when it is not the current route's, as docs/views.md lists it. */
import { expect, it, vi } from 'vitest'
import { useLink, useRoute } from 'vue-switchyard'
import { deferred, isVue2, page, settle } from '../harness'
import { apis } from '../harness/apis'

const startApp = apis[1][1]

it('inside a view with a `route`', async () => {
  const component = page('user', {
    props: ['id'],
    setup: () => ({ route: useRoute(), href: useLink({ to: '?tab=2' }).href }),
    template: `<div>
      <p>{{ id }} {{ route.params.id }} {{ $route.params.id }}</p>
      <router-link to="/given" /><router-link to="/current" /><router-link to="?tab=1" />
      <a :href="href" />
    </div>`,
  })
  const root = `<router-view :route="$router.resolve('/given')" />`
  const routes = [{ path: '/:id', component, props: true }]
  const app = await startApp({ routes, at: '/current', root })

  const seen = isVue2 ? 'current' : 'given'
  expect(app.text()).toBe(`given ${seen} current`)
  const hrefs = (selector) => app.findAll(selector).map((link) => link.getAttribute('href'))
  expect(hrefs('a').slice(2)).toEqual(['/current?tab=1', '/current?tab=2'])
  expect(hrefs('[aria-current]')).toEqual(isVue2 ? ['/current', '/current?tab=1'] : ['/given'])
})

it.skipIf(isVue2)('while Suspense waits for the next page', async () => {
  vi.spyOn(console, 'info').mockImplementation(() => {})
  const data = deferred()
  const old = page('old', {
    setup: () => ({ route: useRoute() }),
    template: '<p>old {{ route.path }}</p>',
  })
  const routes = [
    { path: '/old', component: old },
    { path: '/new', component: page('new', { setup: () => data.promise }) },
  ]
  const root = `<router-view v-slot="{ Component }">
    <suspense v-if="Component"><component :is="Component" /></suspense>
  </router-view>`
  const app = await startApp({ routes, at: '/old', root })

  await app.visit('/new')
  expect(app.text()).toBe('old /new')
  data.resolve({})
  await settle()
  expect(app.text()).toBe('new')
})
