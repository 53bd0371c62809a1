// The app writes `/café`, and the browser gives `/caf%C3%A9` back. Both are one page.
import { describe, expect, it, vi } from 'vitest'
import * as entry from 'vue-switchyard'
import { page, settle } from '../harness'
import { apis } from '../harness/apis'

const { modalRoutes, replaceRoutes, RouterModal } = entry

describe.each(apis)('a URL that the browser encodes, %s API', (api, startApp) => {
  async function start(routes, options?) {
    const web = api === 'classic' ? { mode: 'history' } : { history: entry.createWebHistory() }
    const home = { path: '/', component: page('home') }
    const app = await startApp({ routes: [home, ...routes], at: '/', ...web, ...options })
    await app.visit('/café')
    return app
  }

  /** Waits for the move that `action` makes the browser do. */
  async function move(action) {
    await new Promise((resolve) => {
      addEventListener('popstate', resolve, { once: true })
      action()
    })
    await settle()
  }

  it('keeps the page behind a modal, on back and on forward', async () => {
    const watcher = vi.fn()
    const routes = [
      { path: '/café', component: page('café', { watch: { $route: watcher } }) },
      { path: '/thé', component: page('thé'), meta: { modal: true } },
    ]
    const root = { components: { RouterModal }, template: '<router-view /><RouterModal />' }
    const app = await start(routes, { root, plugins: [modalRoutes()] })
    await app.visit('/thé')
    await move(() => history.back())
    expect([app.text(), watcher.mock.calls.length]).toEqual(['café', 0])
    await app.visit('/thé', '/')
    await move(() => history.back())
    expect(app.text()).toBe('café thé')
  })

  it('gets its saved position', async () => {
    const scrollBehavior = vi.fn()
    const app = await start([{ path: '/café', component: page('café') }], { scrollBehavior })
    await app.visit('/')
    await move(() => history.back())
    expect(scrollBehavior.mock.lastCall[2]).not.toBeNull()
  })

  it('is not left by replaceRoutes', async () => {
    const beforeRouteLeave = vi.fn((_to, _from, next) => next())
    const routes = [{ path: '/café', component: page('café', { beforeRouteLeave }) }]
    const app = await start(routes)
    await replaceRoutes(app.router, routes)
    expect(beforeRouteLeave).not.toHaveBeenCalled()
  })

  it.runIf('useBlocker' in entry)('is not left by a plain anchor, for a blocker', async () => {
    let blocker
    const root = {
      template: '<router-view />',
      setup: () => void (blocker = entry.useBlocker(() => location.pathname !== '/')),
    }
    await start([{ path: '/café', component: page('café') }], { root })
    await move(() => (location.hash = '#menu'))
    expect(blocker.blocked.value).toBeUndefined()
  })
})
