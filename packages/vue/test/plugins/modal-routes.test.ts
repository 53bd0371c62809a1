import { describe, expect, it } from 'vitest'
import { modalRoutes, pageCache, replaceRoutes, RouterModal } from 'vue-switchyard'
import { expectWarning, page, settle, Vue } from '../harness'
import { apis } from '../harness/apis'

const VIEW = `<router-view v-slot="{ Component }">
  <keep-alive><component :is="Component" /></keep-alive>
</router-view>`

describe.each(apis)('modalRoutes, %s API', (_, startApp) => {
  async function start({ at = '/in/list?page=2', template, plugins = [] } = {}) {
    const log = []
    const note = (name) => (_to, _from, next) => (log.push(name), next())
    const list = {
      template: '<p>list {{ $route.fullPath }}</p>',
      created: () => log.push('created'),
      watch: { $route: () => log.push('$route') },
      beforeRouteEnter: note('enter'),
      beforeRouteUpdate: note('update'),
      beforeRouteLeave: note('leave'),
    }
    const photo = {
      template:
        '<div>photo {{ $route.params.id }} <router-link to="/in/photo/1" /><router-link to="/in/list?page=2" /><router-view /></div>',
    }
    const children = [
      { path: 'list', component: list },
      {
        path: 'photo/:id',
        component: photo,
        meta: { modal: true },
        children: [{ path: 'info', component: page('info') }],
      },
    ]
    const routes = [
      { path: '/in', component: { template: '<div>shell <router-view /></div>' }, children },
      { path: '/other', component: page('other') },
    ]
    const modals = modalRoutes()
    const root = {
      components: { RouterModal },
      template: template ?? '<router-view /><RouterModal class="own" />',
    }
    const app = await startApp({ routes, at, root, plugins: [...plugins, modals] })
    log.length = 0
    const url = () => app.router.currentRoute.value?.fullPath ?? app.router.currentRoute.fullPath
    const travel = (delta) => (app.router.go(delta), settle())
    const close = () => (modals.close(), modals.close(), settle())
    return { ...app, log, modals, url, travel, close }
  }

  const LIST = 'shell list /in/list?page=2'

  it.each([
    ['alone', () => ({})],
    [
      'with pageCache',
      () => ({ template: `${VIEW}<RouterModal />`, plugins: [pageCache({ default: 'history' })] }),
    ],
  ])('leaves the page behind untouched, %s', async (_name, options) => {
    const app = await start(options())
    await app.visit('/in/photo/1', '/in/photo/2', '/in/photo/2/info')
    expect([app.url(), app.text()]).toEqual(['/in/photo/2/info', `${LIST} photo 2 info`])
    expect(app.find('dialog[open]').textContent).not.toContain('shell')
    expect(app.modals.behind.path).toBe('/in/list')
    await app.close()
    expect([app.url(), app.text(), app.modals.behind]).toEqual(['/in/list?page=2', LIST, undefined])
    await app.travel(2)
    expect([app.text(), app.log]).toEqual([`${LIST} photo 2`, []])
  })

  it('leaves the page behind for an ordinary one, and brings both back', async () => {
    const app = await start()
    await app.visit('/in/photo/1', '/other')
    expect([app.text(), app.log]).toEqual(['other', ['leave']])
    await app.travel(-1)
    expect([app.text(), app.log]).toEqual([`${LIST} photo 1`, ['leave', 'enter', 'created']])
    await app.close()
    expect(app.url()).toBe('/in/list?page=2')
  })

  it('is a full page when loaded directly, and from there to the next', async () => {
    const app = await start({ at: '/in/photo/1' })
    await app.visit('/in/photo/2')
    expect([app.text(), app.find('dialog')]).toEqual(['shell photo 2', null])
  })

  it('stays a full page when its URL is matched again in a new table', async () => {
    const app = await start({ at: '/in/photo/1' })
    await replaceRoutes(app.router, app.router.options.routes)
    await settle()
    expect([app.text(), app.find('dialog')]).toEqual(['shell photo 1', null])
  })

  it('opens again over the page as it is now', async () => {
    const app = await start()
    await app.visit('/in/photo/1')
    await app.close()
    await app.router.replace('/in/list?page=3')
    await app.travel(1)
    expect(app.text()).toBe('shell list /in/list?page=3 photo 1')
  })

  it.each([[[]], [['/in/photo/2']]])(
    'closes a modal that replaced the page, and %j',
    async (later) => {
      const app = await start()
      await app.router.replace('/in/photo/1')
      await app.visit(...later)
      await settle()
      app.find('dialog.own').dispatchEvent(new Event('cancel'))
      await settle()
      expect([app.url(), app.text()]).toEqual(['/in/list?page=2', LIST])
    },
  )

  it('gives a slot the page, for another dialog', async () => {
    const template = `<router-view /><RouterModal v-slot="{ Component, route, close }">
      <aside @click="close">{{ route.path }} <component :is="Component" /></aside>
    </RouterModal>`
    const app = await start({ template })
    await app.visit('/in/photo/1')
    expect([app.text(), app.find('dialog')]).toEqual([`${LIST} /in/photo/1 photo 1`, null])
    await app.click('aside')
    expect(app.text()).toBe(LIST)
  })

  it('compares a link in the modal with its route, or on Vue 2.6 with the page behind', async () => {
    const app = await start()
    await app.visit('/in/photo/1')
    expect(app.find('dialog [aria-current]').getAttribute('href')).toContain(
      Vue.version.startsWith('2.6') ? '/in/list' : '/in/photo/1',
    )
  })

  it('warns about a <RouterModal> with no plugin, and the page still shows', async () => {
    const root = { components: { RouterModal }, template: '<router-view /><RouterModal />' }
    const app = await startApp({ routes: [{ path: '/', component: page('home') }], at: '/', root })
    expect(app.text()).toBe('home')
    expectWarning('MISSING_PLUGIN', 'modalRoutes()')
  })

  it('shows a full page, and warns, if there is no <RouterModal>', async () => {
    const app = await start({ template: '<router-view />' })
    await app.visit('/in/photo/1')
    expect(app.text()).toBe('shell photo 1')
    expectWarning('NO_ROUTER_MODAL', '/in/photo/1')
  })
})
