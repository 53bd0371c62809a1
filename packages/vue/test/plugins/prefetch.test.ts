import { afterEach, describe, expect, it, vi } from 'vitest'
import { prefetch } from 'vue-switchyard'
import { deferred, page, settle } from '../harness'
import { apis } from '../harness/apis'

afterEach(() => void delete navigator.connection)

describe.each(apis)('prefetch, %s API', (_, startApp) => {
  const start = (component, to = '/lazy', beforeEnter) =>
    startApp({
      routes: [
        { path: '/', component: page('home') },
        { path: '/old', redirect: '/lazy' },
        { path: '/lazy', component, beforeEnter },
      ],
      at: '/',
      root: `<router-link to="${to}"><b>link</b></router-link><router-view />`,
      plugins: [prefetch()],
    })

  it.each(['mouseover', 'focusin', 'touchstart'])(
    'loads once on %s, past a redirect',
    async (type) => {
      const load = vi.fn(async () => page('lazy'))
      const guard = vi.fn()
      const app = await start(load, '/old', guard)
      expect(load).not.toHaveBeenCalled()
      await app.fire(type, 'b')
      await app.fire(type, 'b')
      expect([load.mock.calls.length, guard.mock.calls.length]).toEqual([1, 0])
    },
  )

  it('lets a click wait for the load under way', async () => {
    const { promise, resolve } = deferred()
    const load = vi.fn(() => promise)
    const app = await start(load)
    await app.fire('mouseover', 'a')
    await app.click('a')
    resolve(page('lazy'))
    await settle()
    expect([app.text(), load.mock.calls.length]).toEqual(['link lazy', 1])
  })

  it('fails silently, and the click tries again', async () => {
    const load = vi.fn(async () => page('lazy')).mockRejectedValueOnce(new Error('gone'))
    const app = await start(load)
    await app.fire('mouseover', 'a')
    await app.click('a')
    expect([app.text(), load.mock.calls.length]).toEqual(['link lazy', 2])
  })

  it('honours Save-Data', async () => {
    navigator.connection = { saveData: true }
    const load = vi.fn(async () => page('lazy'))
    await (await start(load)).fire('mouseover', 'a')
    expect(load).not.toHaveBeenCalled()
  })
})
