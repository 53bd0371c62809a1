import { describe, expect, onTestFinished, test, vi } from 'vitest'
import tabs from './fixtures/stored.json'
import { currentProject } from './support/current'
import { openTab } from './support/page'
import { appScripts } from './support/walk'

const scripts = await appScripts(currentProject('3'))

describe.each(tabs)('a tab that the $api API left in $mode mode', (tab) => {
  const { api, mode, entries, leftAt } = tab

  /** Puts the captured entries and storage into a new tab, and loads the current build in it. */
  async function reload(storage: object = tab.storage) {
    const { window, errors } = openTab()
    onTestFinished(() => window.close())
    const { history } = window
    async function travel(delta: number) {
      const moved = new Promise((done) => window.addEventListener('popstate', done, { once: true }))
      history.go(delta)
      await moved
      await window.host.settle()
    }
    for (const script of scripts) window.eval(script)
    entries.forEach(({ state, url }, index) =>
      history[index ? 'pushState' : 'replaceState'](state, '', url),
    )
    await travel(leftAt - entries.length + 1)
    Object.assign(window.sessionStorage, storage)

    // jsdom has no layout, and does not say how a page was loaded.
    window.performance.getEntriesByType = () => [{ type: 'reload' }]
    window.scrollTo = () => {}
    window.Element.prototype.scrollTo = function ({ top }) {
      this.scrollTop = top
    }
    window.fetch = vi.fn(() => new Promise(() => {}))
    await window.startApp(api, mode)
    return { window, errors, travel }
  }

  test('opens each entry with its page, its state and its scroll positions', async () => {
    const { window, errors, travel } = await reload()
    let at = leftAt
    for (const index of [leftAt, 3, 0, 1]) {
      if (index !== at) await travel(index - at)
      const { url, state, scrolled } = entries[index]
      expect(window.location.href).toBe(`http://localhost${url}`)
      expect(window.host.text()).toBe(state.current)
      // The first navigation replaces the entry that it starts on.
      const replaced = state.replaced || index === leftAt
      expect(window.history.state).toMatchObject({ ...state, replaced })
      expect(window.router.canGoBack).toBe(index > 0)
      expect(window.router.navigation.delta).toBe(index - at)
      await expect.poll(() => window.saved?.[api === 'classic' ? 'y' : 'top']).toBe(scrolled.window)
      const list = window.document.querySelector('[data-scroll-key]')
      await expect.poll(() => list.scrollTop).toBe(scrolled.list)
      at = index
    }
    expect(errors).toEqual([])
  })

  test('goes on from the entry that it was left at', async () => {
    const { window } = await reload()
    await window.router.push('/next')
    const { current, position } = entries[leftAt].state
    expect(window.history.state).toMatchObject({ back: current, position: position + 1 })
  })

  test('knows which route has had its reload for a missing chunk', async () => {
    async function probesServer(storage?: object) {
      const { window } = await reload(storage)
      await window.router.push('/gone/2').catch(() => {})
      await window.host.settle()
      return window.fetch.mock.calls.length > 0
    }
    expect([await probesServer(), await probesServer({})]).toEqual([false, true])
  })
})
