import { describe, expect, it } from 'vitest'
import { ref } from 'vue'
import { modalRoutes, pageTitle, RouterModal, usePageTitle, useRoute } from 'vue-switchyard'
import { expectWarning, page, settle } from '../harness'
import { apis } from '../harness/apis'

const titled = (makeTitle) => ({
  setup: () => usePageTitle(makeTitle()),
  template: '<div>titled <router-view /></div>',
})

describe.each(apis)('usePageTitle, %s API', (_, startApp) => {
  it('gives the title of the deepest active page, or else meta.title', async () => {
    const name = ref('')
    const byId = () => {
      const route = useRoute()
      return () => `Photo ${route.params.id}`
    }
    const children = [
      { path: 'plain', component: page('plain') },
      { path: 'own', component: page('own'), meta: { title: 'Own' } },
    ]
    const routes = [
      { path: '/user', component: titled(() => name), meta: { title: 'User' }, children },
      { path: '/photo/:id', component: titled(byId), meta: { modal: true } },
      { path: '/other', component: page('other'), meta: { title: 'Other' } },
    ]
    const template = `<router-view v-slot="{ Component }">
      <keep-alive><component :is="Component" /></keep-alive>
    </router-view><RouterModal />`
    const plugins = [pageTitle({ format: (title) => `${title}!` }), modalRoutes()]
    const root = { template, components: { RouterModal } }
    const app = await startApp({ routes, at: '/user', root, plugins })
    const titles = [document.title]
    const steps = ['/user/own', '/user/plain', '/photo/1', '/photo/2', '/user/plain', '/other']
    for (const step of ['Ada', ...steps, 'Bo', '/user']) {
      if (step[0] === '/') await app.visit(step)
      else name.value = step
      await settle()
      titles.push(document.title)
    }
    expect(titles.join(' ')).toBe('User! Ada! Own! Ada! Photo 1! Photo 2! Ada! Other! Other! Bo!')
  })

  it('warns without the plugin, and the page still shows', async () => {
    const app = await startApp({
      routes: [{ path: '/', component: titled(() => ref('x')) }],
      at: '/',
    })
    expect(app.text()).toBe('titled')
    expectWarning('MISSING_PLUGIN', 'pageTitle()')
  })
})
