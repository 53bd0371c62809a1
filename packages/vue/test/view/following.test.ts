import { describe, expect, it, vi } from 'vitest'
import {
  createJournal,
  deferred,
  isVue2,
  isVue3Before,
  layout,
  page,
  routesFor,
  settle,
} from '../harness'
import { apis } from '../harness/apis'

const P = '<component :is="Component" />'
const slot = (content) => `<router-view v-slot="{ Component }">${content}</router-view>`
const activeIn = (app) => app.findAll('[aria-current]').map((link) => link.getAttribute('href'))

/** A layout at `/<name>` with the children `x` and `y`, and a link to each. */
const section = (name, track = (component) => component, options = {}) => ({
  path: `/${name}`,
  component: layout(
    name,
    `<router-link to="/${name}/x" /><router-link to="/${name}/y" /><router-view />`,
    options,
  ),
  children: ['x', 'y'].map((path) => ({ path, component: track(page(`${name}-${path}`)) })),
})

describe.each(apis)('views and links, %s API', (_, startApp) => {
  const components = {
    Cached: { template: '<keep-alive><slot /></keep-alive>' },
    Fading: { template: '<transition :css="false"><keep-alive><slot /></keep-alive></transition>' },
  }
  const onVue3 = (...templates) => (isVue2 ? [] : templates)

  it.each([
    '<Cached><router-view /></Cached>',
    '<Fading><router-view /></Fading>',
    slot(`<Cached>${P}</Cached>`),
    '<keep-alive><div><router-view /></div></keep-alive>',
    slot(`<keep-alive><div>${P}</div></keep-alive>`),
    slot(`<keep-alive>${P}</keep-alive>`),
    ...onVue3(
      slot(`<keep-alive><suspense>${P}</suspense></keep-alive>`),
      slot(`<suspense><keep-alive>${P}</keep-alive></suspense>`),
    ),
    // Vue 3.2.0 does not update a node from a slot there, whoever gives it.
    ...(isVue3Before('3.2.47') ? [] : onVue3(slot(`<suspense><div>${P}</div></suspense>`))),
  ])('follow the route in %s', async (template) => {
    vi.spyOn(console, 'info').mockImplementation(() => {})
    const routes = [section('p'), section('q')]
    const app = await startApp({ routes, at: '/p/x', root: { components, template } })
    for (const path of ['/p/y', '/q/x', '/p/x', '/q/y', '/q/x', '/p/y']) {
      await app.visit(path)
      expect([app.text(), activeIn(app)]).toEqual([`${path[1]} ${path[1]}-${path[3]}`, [path]])
    }
  })

  it('create the child of each cached layout once', async () => {
    const { track, take } = createJournal()
    const routes = [section('p', track), section('q', track)]
    const app = await startApp({ routes, at: '/p/x', root: slot(`<keep-alive>${P}</keep-alive>`) })
    await app.visit('/q/x', '/p/x', '/q/x')
    const mounts = Object.values(take()).map((events) => events.filter((e) => /mounted/.test(e)))
    expect(mounts).toEqual([['mounted'], ['mounted']])
  })

  it('take a child out of a cached layout before it sees the next route', async () => {
    const seen = vi.fn()
    // An older Vue runs every watcher ahead of any render, so no view can act before it.
    const watch = isVue3Before('3.2.38') ? {} : { $route: seen }
    const child = page('x', { watch, template: '<p>{{ seen($route) }}</p>' })
    const routes = [section('p')]
    routes[0].children[0].component = { ...child, methods: { seen } }
    const app = await startApp({ routes, at: '/p/x', root: slot(`<keep-alive>${P}</keep-alive>`) })
    seen.mockClear()
    await app.visit('/p/y')
    expect(seen).not.toHaveBeenCalled()
  })

  describe('after a guard has written to the record', () => {
    async function start(write) {
      const component = page('a', { props: ['word'], template: '<p>a {{ word }}</p>' })
      const routes = [{ path: '/cms/:slug', component, props: { word: 'old' } }]
      const app = await startApp({ routes, at: '/cms/a' })
      app.router.beforeEach((to, from, next) => (write(to.matched[0]), next()))
      await app.visit('/cms/b')
      return app.text()
    }

    it.each([
      ['component', (record) => (record.components.default = page('b')), 'b'],
      ['components', (record) => (record.components = { default: page('b') }), 'b'],
      ['props', (record) => (record.props.default = { word: 'new' }), 'a new'],
      ['prop', (record) => (record.props.default.word = 'new'), 'a new'],
    ])('show its new %s', async (_, write, text) => {
      expect(await start(write)).toBe(text)
    })
  })

  describe
    .skipIf(isVue2)
    .each([
      slot(`<suspense>${P}</suspense>`),
      slot(`<keep-alive><suspense>${P}</suspense></keep-alive>`),
    ])('while Suspense waits for the next page in %s', (root) => {
    async function start() {
      vi.spyOn(console, 'info').mockImplementation(() => {})
      const { track, take } = createJournal()
      const data = deferred()
      const routes = [section('p', track), section('q', track, { setup: () => data.promise })]
      const app = await startApp({ routes, at: '/p/x', root })
      take()
      await app.visit('/q/y')
      return { ...app, take, finish: () => (data.resolve({}), settle()) }
    }

    it('leave the old page as it was, and create the new child once', async () => {
      const app = await start()
      expect([app.text(), activeIn(app), app.take()]).toEqual(['p p-x', ['/p/x'], {}])
      await app.finish()
      expect([app.text(), activeIn(app)]).toEqual(['q q-y', ['/q/y']])
      expect(app.take()['q-y'].filter((event) => /mounted/.test(event))).toEqual(['mounted'])
    })

    it('follow again if the route returns to the old page', async () => {
      const app = await start()
      await app.visit('/p/y')
      expect([app.text(), activeIn(app)]).toEqual(['p p-y', ['/p/y']])
    })
  })

  it.skipIf(isVue2)('catch up when Suspense lets go with no navigation', async () => {
    vi.spyOn(console, 'info').mockImplementation(() => {})
    const root = {
      data: () => ({ tab: 'Routed' }),
      components: {
        Routed: layout('routed', '<router-link to="/b" /><router-view />'),
        Slow: page('slow', { setup: () => deferred().promise }),
      },
      template: '<suspense><component :is="tab" /></suspense>',
    }
    const app = await startApp({ routes: routesFor('a', 'b'), at: '/a', root })
    await app.set({ tab: 'Slow' })
    await app.visit('/b')
    await app.set({ tab: 'Routed' })
    expect([app.text(), activeIn(app)]).toEqual(['routed b', ['/b']])
  })
})
