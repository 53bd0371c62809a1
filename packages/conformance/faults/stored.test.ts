/** What releases have stored. Add a case for each new format, and never change an old one. */
import { describe, expect, test, vi } from 'vitest'
import { apis } from './support/pairs'
import { open, routesFor } from './support/tab'

const STATE = { back: '/b', current: '/a', forward: null, position: 3, replaced: false }
const STORAGE = {
  'switchyard:scroll': '[["3 /a",{"left":1,"top":2}]]',
  'switchyard:offsets': '[["3 /a",{"window":[5,6],"#list":[7,8]}]]',
  'switchyard:reloaded': '["/a","/b"]',
}

describe.each(apis)('format 1, $api API', (pair) => {
  function reload(options) {
    Object.assign(sessionStorage, STORAGE)
    const routes = [
      ...routesFor('b'),
      { path: '/a', component: { template: '<p data-scroll-key="list" />' } },
    ]
    return open(pair, '/a', { mode: 'history', routes, ...options }, STATE)
  }

  test('history.state opens, and the next entry is written alike', async () => {
    const app = await reload()
    expect(app.router.canGoBack).toBe(true)
    await app.push('/b')
    // The classic router adds vue-router 3's `key`, which nothing of ours needs to open an entry.
    const entry = { ...history.state, key: undefined }
    expect(entry).toEqual({ ...STATE, back: '/a', current: '/b', position: 4 })
  })

  test('scrollBehavior gets its saved position', async () => {
    const scrollBehavior = vi.fn()
    await reload({ scrollBehavior })
    expect(Object.values(scrollBehavior.mock.calls[0][2])).toEqual([1, 2])
  })

  test('scrollRestoration gets its offsets', async () => {
    const scrollTo = (window.scrollTo = Element.prototype.scrollTo = vi.fn())
    await reload({ plugins: [pair.Switchyard.scrollRestoration()] })
    const offsets = scrollTo.mock.calls.slice(0, 2).map(([{ left, top }]) => [left, top])
    expect(offsets).toEqual([
      [5, 6],
      [7, 8],
    ])
  })

  test('chunkRecovery forgets the reload of a route that has loaded, and no other', async () => {
    await reload({ plugins: [pair.Switchyard.chunkRecovery()] })
    expect(sessionStorage.getItem('switchyard:reloaded')).toBe('["/b"]')
  })
})
