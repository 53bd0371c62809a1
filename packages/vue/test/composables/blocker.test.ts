import { describe, expect, it, vi } from 'vitest'
import { ref } from 'vue'
import { modalRoutes, RouterModal, useBlocker } from 'vue-switchyard'
import { page, settle } from '../harness'
import { apis } from '../harness/apis'

describe.each(apis)('useBlocker, %s API', (_, startApp) => {
  async function start({ count = 1, root = '<router-view />', plugins = [] } = {}) {
    const dirty = ref(true)
    const blockers = []
    const form = {
      setup() {
        for (let made = 0; made < count; made++) blockers.push(useBlocker(dirty))
      },
      template: '<div>form <router-view /></div>',
    }
    const routes = [
      { path: '/form/:id', component: form, children: [{ path: ':tab', component: page('tab') }] },
      { path: '/in', beforeEnter: (_to, _from, next) => next('/b'), component: page('in') },
      { path: '/help', component: page('help'), meta: { modal: true } },
      { path: '/:name', component: page('other') },
    ]
    const template = { template: root, data: () => ({ shown: true }), components: { RouterModal } }
    const app = await startApp({ routes, at: '/a', root: template, plugins })
    await app.visit('/form/1')
    const ends = []
    async function go(to) {
      const end = () => ends.push(to)
      app.router.push(to).then(end, end)
      await settle()
    }
    const state = () => [
      app.router.currentRoute.value?.fullPath ?? app.router.currentRoute.fullPath,
      ...blockers.map(({ blocked }) => blocked.value?.fullPath),
    ]
    const answer = (how, at = 0) => (blockers[at][how](), settle())
    return { ...app, dirty, go, ends, state, answer }
  }

  it('waits for an answer, and asks once for a redirect', async () => {
    const app = await start()
    await app.go('/in')
    expect([app.state(), app.ends]).toEqual([['/form/1', '/in'], []])
    await app.answer('stay')
    expect([app.state(), app.ends]).toEqual([['/form/1', undefined], ['/in']])
    await app.go('/in')
    await app.answer('proceed')
    expect(app.state()).toEqual(['/b', undefined])
  })

  it('asks for its own params, and not for the query, the hash or a child', async () => {
    const app = await start()
    for (const to of ['/form/1?a#b', '/form/1/x', '/form/1/y', '/form/2/y']) await app.go(to)
    expect(app.state()).toEqual(['/form/1/y', '/form/2/y'])
    await app.answer('proceed')
    await app.go('/form/3/y')
    expect(app.state()).toEqual(['/form/2/y', '/form/3/y'])
  })

  it('asks for any other path from outside the views', async () => {
    let blocker
    const root = {
      setup: () => void (blocker = useBlocker(() => true)),
      template: '<router-view />',
    }
    const app = await startApp({
      routes: [{ path: '/:name', component: page('any') }],
      at: '/a',
      root,
    })
    await app.visit('/a?b')
    void app.router.push('/c')
    await settle()
    expect([app.vm.$route.fullPath, blocker.blocked.value.path]).toEqual(['/a?b', '/c'])
  })

  it('asks about the latest navigation, and ends the one before', async () => {
    const app = await start()
    await app.go('/b')
    await app.go('/c')
    expect([app.state(), app.ends]).toEqual([['/form/1', '/c'], ['/b']])
  })

  it('asks two blockers in turn', async () => {
    const app = await start({ count: 2 })
    await app.go('/b')
    await app.answer('proceed')
    expect(app.state()).toEqual(['/form/1', undefined, '/b'])
    await app.answer('stay', 1)
    await app.go('/b')
    expect(app.state()).toEqual(['/form/1', '/b', undefined])
  })

  it('lets the navigation go on if its page unmounts', async () => {
    const app = await start({ root: '<router-view v-if="shown" />' })
    await app.go('/b')
    await app.set({ shown: false })
    expect(app.state()).toEqual(['/b', undefined])
  })

  it('is silent in a cached page, and listens for unload only when it would ask', async () => {
    const root = `<router-view v-slot="{ Component }">
      <keep-alive><component :is="Component" /></keep-alive>
    </router-view>`
    const added = new Set()
    const watch = (verb, note) => {
      const original = window[verb].bind(window)
      vi.spyOn(window, verb).mockImplementation((type, listener) => {
        if (type === 'beforeunload') added[note](listener)
        original(type, listener)
      })
    }
    watch('addEventListener', 'add')
    watch('removeEventListener', 'delete')
    const listeners = () => added.size
    const app = await start({ root })
    expect(dispatchEvent(new Event('beforeunload', { cancelable: true }))).toBe(false)
    await app.go('/b')
    await app.answer('proceed')
    await app.go('/c')
    expect([app.state(), listeners()]).toEqual([['/c', undefined], 0])
    await app.go('/form/1')
    expect(listeners()).toBe(1)
    app.dirty.value = false
    expect(listeners()).toBe(0)
  })

  it('lets a modal open over its page, and asks when that leads away', async () => {
    const app = await start({ root: '<router-view /><RouterModal />', plugins: [modalRoutes()] })
    await app.go('/help')
    await app.go('/b')
    expect(app.state()).toEqual(['/help', '/b'])
  })
})

it('refuses a condition that cannot change', () => {
  expect(() => useBlocker(true)).toThrow('BAD_ARGUMENT')
})
