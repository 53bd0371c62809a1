import { countRegistrations, openPanel } from './harness'
import { describe, expect, it, vi } from 'vitest'
import * as entry from 'vue-switchyard'
import { layout, mountApp, page, routesFor, settle } from '../harness'
import { apis } from '../harness/apis'

const requireLogin = (_to, _from, next) => next(false)
const table = () => [
  { path: '/', name: 'home', component: page('home') },
  {
    path: '/users',
    name: 'users',
    component: layout('users'),
    children: [
      { path: ':id', name: 'profile', component: page('user'), meta: { keepAlive: true } },
    ],
  },
  { path: '/admin', component: async () => page('admin'), beforeEnter: requireLogin, props: true },
  { path: '/old', redirect: '/' },
]

describe.each(apis)('the inspector, with the %s API', (_, start) => {
  async function open(options) {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
    const app = await start({ routes: table(), at: '/users/7', ...options })
    const panel = openPanel()
    await settle()
    /** Makes a change, and expects that DevTools is told to ask again. */
    async function refreshedBy(change) {
      vi.runAllTimers()
      panel.api.sendInspectorTree.mockClear()
      change()
      await settle()
      vi.runAllTimers()
      expect(panel.api.sendInspectorTree).toHaveBeenCalled()
    }
    return { ...app, panel, refreshedBy }
  }

  it('shows the tree, with the active and exact routes', async () => {
    const { panel, visit } = await open()
    expect(panel.routes()).toEqual([
      '/ [home]',
      '/admin [lazy]',
      '/old [redirect]',
      '/users [users] [active]',
      '  /users/:id [profile] [active] [exact]',
    ])
    await visit('/?q=1')
    expect(panel.routes()[0]).toBe('/ [home] [active] [exact]')
    expect(panel.group('Current route')).toEqual(['Current route [/?q=1]'])
  })

  it('shows a route that only groups others', async () => {
    const children = [{ path: 'x', component: page('x') }]
    const { panel } = await open({ routes: [{ path: '/group', children }], at: '/group/x' })
    expect(panel.routes()).toEqual(['/group [active]', '  /group/x [active] [exact]'])
  })

  it("shows a record's details", async () => {
    const { panel } = await open()
    expect(panel.details('/admin').Route).toMatchObject({
      path: '/admin',
      components: { default: '(lazy, not loaded)' },
      beforeEnter: ['requireLogin'],
      props: true,
    })
    expect(panel.details('/users/:id').Route).toMatchObject({
      name: 'profile',
      components: { default: 'page-user' },
      meta: { keepAlive: true },
    })
  })

  it('filters by a name, a path or a URL', async () => {
    const { panel } = await open({ at: '/' })
    const found = ['/users [users]', '  /users/:id [profile]']
    expect(panel.routes('PROF')).toEqual(found)
    for (const url of ['/users/9?tab=posts', `${location.origin}/users/9`]) {
      expect(panel.routes(url)).toEqual([found[0], `${found[1]} [match]`])
    }
    for (const text of ['nothing', '/nothing/%', 'https://', '(']) {
      expect(panel.routes(text)).toEqual([])
    }
  })

  it('follows the changes of the table', async () => {
    const { panel, router, refreshedBy } = await open({ at: '/' })
    const extra = { path: 'new', name: 'new', component: page('new') }
    await refreshedBy(() => router.addRoute('users', extra))
    expect(panel.routes('new')).toEqual(['/users [users]', '  /users/new [new]'])
    await refreshedBy(() => router.removeRoute('users'))
    expect(panel.routes('users')).toEqual([])
    await refreshedBy(() => router.setRoutes(routesFor('only')))
    expect(panel.routes()).toEqual(['/only [only]'])
  })

  it('lists the latest navigations, also those from before it opened', async () => {
    const { router, visit } = await start({ routes: table(), at: '/' })
    await router.push('/admin').catch(() => {})
    const panel = openPanel()
    expect(panel.group('Navigations')).toEqual(['Navigations [refused]', '  /admin [refused]'])
    expect(panel.details('/admin', 'Navigations')).toMatchObject({
      Navigation: { result: 'Refused by beforeEnter requireLogin of /admin', from: { path: '/' } },
      Steps: { '1. beforeEnter requireLogin of /admin': expect.stringMatching(/ms, refused$/) },
    })
    await visit(...Array.from({ length: 30 }, (_, id) => `/users/${id}`))
    expect(panel.group('Navigations')).toHaveLength(1 + 25)
  })

  it('shows what pageCache holds', async () => {
    const cache = entry.pageCache({ default: true })
    const root = '<keep-alive><router-view /></keep-alive>'
    const options = { routes: routesFor('a', 'b'), at: '/a', root, plugins: [cache] }
    const { panel, visit, refreshedBy } = await open(options)
    await visit('/b')
    expect(panel.group('Page cache')).toEqual([
      'Page cache [2]',
      '  /a [inactive]',
      '  /b [active]',
    ])
    expect(panel.details('/a', 'Page cache').Route.name).toBe('a')
    await refreshedBy(() => cache.evict('/a'))
    expect(panel.group('Page cache')).toEqual(['Page cache [1]', '  /b [active]'])
  })

  it('registers a router once, and answers only for its own app and inspector', async () => {
    const before = countRegistrations()
    const { panel, router } = await open()
    await mountApp(router)
    expect(countRegistrations()).toBe(before + 1)
    for (const other of [{ app: {} }, { inspectorId: 'pinia' }]) {
      expect(panel.ask('getInspectorTree', other).rootNodes).toBeUndefined()
    }
  })

  it('gives components their route, and links their state', async () => {
    const root =
      '<router-link ref="all" to="/users" /><router-link ref="one" to="/users/7" /><router-view />'
    const { panel, vm, router, visit } = await open({ root })
    const { all, one } = vm.$refs
    const user = router.getRoutes().find(({ name }) => name === 'profile').instances.default
    expect(panel.stateOf(user).$route).toMatchObject({ fullPath: '/users/7', params: { id: '7' } })
    expect([user, all, one, vm].map(panel.tagsOf)).toEqual([
      ['profile: /users/:id'],
      ['/users', 'active'],
      ['/users/7', 'exact'],
      [],
    ])
    await visit('/')
    expect(panel.api.notifyComponentUpdate).toHaveBeenCalled()
    expect(panel.stateOf(one)).toMatchObject({
      $route: { name: 'home' },
      'link.href': '/users/7',
      'link.isActive': false,
      'link.isExactActive': false,
      'link.route': { name: 'profile' },
    })
  })

  it.runIf('useLink' in entry)('shows the state of useLink', async () => {
    const root = {
      template: '<router-view />',
      setup: () => void entry.useLink({ to: '/users/7' }),
    }
    const { panel, vm } = await open({ root })
    expect(panel.tagsOf(vm)).toEqual(['/users/7', 'exact'])
  })
})
