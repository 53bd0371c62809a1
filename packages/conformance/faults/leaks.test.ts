import { describe, expect, test, vi } from 'vitest'
import { pairs } from './support/pairs'
import { routesFor, settle } from './support/tab'

const PLUGINS = [
  'pageCache',
  'scrollRestoration',
  'pageTitle',
  'announcer',
  'prefetch',
  'chunkRecovery',
  'viewTransitions',
]
const root = {
  template: '<div><router-link to="/b" /><keep-alive><router-view /></keep-alive></div>',
}

/** The listeners on `window` and `document` that are added from now on, and not removed. */
function watchListeners() {
  const added = new Map()
  for (const target of [window, document]) {
    for (const [method, change] of [
      ['addEventListener', 1],
      ['removeEventListener', -1],
    ]) {
      const original = target[method].bind(target)
      target[method] = (type, listener, options) => {
        const own = added.get(type) ?? added.set(type, new Set()).get(type)
        own[change > 0 ? 'add' : 'delete'](listener)
        original(type, listener, options)
      }
    }
  }
  return () => [...added].filter(([, listeners]) => listeners.size).map(([type]) => type)
}
const listening = watchListeners()

describe.each(pairs)('leaks, $name', (pair) => {
  function createRouter() {
    window.scrollTo = () => {}
    const plugins = PLUGINS.map((name) => pair.Switchyard[name]())
    const routes = routesFor('a', 'b').map((route) => ({ ...route, meta: { keepAlive: true } }))
    return pair.createRouter({ mode: 'history', routes, plugins, scrollBehavior: () => {} })
  }

  async function visit(router) {
    history.pushState(null, '', '/a')
    const { element, unmount } = pair.mount(router, { ...root })
    await settle()
    await router.push('/b#late')
    await settle()
    const text = element.textContent
    unmount()
    return text
  }

  test('an unmounted app leaves no listener or timer, and can be mounted again', async () => {
    // Once first: jsdom adds listeners of its own on the first query.
    await visit(createRouter())
    const before = listening()
    vi.useFakeTimers({
      toFake: ['setTimeout', 'clearTimeout', 'requestAnimationFrame', 'cancelAnimationFrame'],
    })
    const router = createRouter()
    expect([await visit(router), await visit(router)]).toEqual(['b', 'b'])
    // jsdom sends some of its own events on timers of no length.
    vi.advanceTimersByTime(0)
    expect([listening(), vi.getTimerCount()]).toEqual([before, 0])
    expect(before.filter((type) => /pop|page|wheel|touch|focusin/.test(type))).toEqual([])
  })

  test('routers are collected once their apps are unmounted', async () => {
    async function use() {
      const router = createRouter()
      await visit(router)
      return new WeakRef(router)
    }
    const routers = []
    for (let count = 0; count < 10; count++) routers.push(await use())
    await settle()
    globalThis.gc()
    // Vue keeps the last component that it has rendered, and Vue 2 the last plugin.
    expect(routers.slice(0, -1).filter((router) => router.deref())).toHaveLength(0)
  })
})
