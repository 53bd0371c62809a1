import { describe, expect, test, vi } from 'vitest'
import { pairs } from './support/pairs'
import { address, open, routesFor, settle } from './support/tab'

describe.each(pairs)('a history that others use too, $name', (pair) => {
  const routes = routesFor('a', 'b', 'c')

  const start = (state, options) => open(pair, '/a', { mode: 'history', routes, ...options }, state)

  test.for([[null], [{ theirs: 1 }], ['text']])(
    'replaceState(%j) with a new query is kept',
    async ([state]) => {
      const app = await start()
      history.replaceState(state, '', '/a?search=cha')
      await app.push('/b')
      await app.go(-1)
      expect([address(), app.route().query, app.text()]).toEqual([
        '/a?search=cha',
        { search: 'cha' },
        'a',
      ])
      if (state)
        expect(history.state).toEqual(state.theirs ? expect.objectContaining(state) : state)
    },
  )

  test('a foreign entry keeps its state, and counts as a step', async () => {
    const app = await start()
    history.pushState({ key: 'x' }, '', '/b')
    await app.push('/c')
    const remove = app.router.beforeEach((_to, _from, next) => next(false))
    await app.go(-2)
    expect([address(), app.text()]).toEqual(['/c', 'c'])
    remove()
    await app.go(-1)
    expect([address(), app.text(), history.state.key]).toEqual(['/b', 'b', 'x'])
  })

  test.for([
    ['vue-router 3', () => ({ key: '123.456' })],
    [
      'vue-router 4',
      (current, position) => ({
        back: null,
        current,
        forward: null,
        position,
        replaced: true,
        scroll: { left: 0, top: 9 },
      }),
    ],
    ['nobody', () => null],
  ])('entries written by %s can be travelled and guarded', async ([, stateOf]) => {
    history.pushState(stateOf('/b', 40), '', '/b')
    const app = await start(stateOf('/a', 41))
    const remove = app.router.beforeEach((_to, _from, next) => next(false))
    await app.go(-1)
    expect([address(), app.text()]).toEqual(['/a', 'a'])
    remove()
    await app.go(-1)
    expect([address(), app.text()]).toEqual(['/b', 'b'])
    await app.go(1)
    await app.push('/c')
    await app.go(-1)
    expect([address(), app.text(), app.errors]).toEqual(['/a', 'a', []])
  })

  test.for([
    ['throws', () => JSON.parse('{')],
    ['is garbled', () => '[["0 /a", 7], [7]]'],
  ])('navigation works when sessionStorage %s', async ([, read]) => {
    vi.spyOn(window, 'scrollTo').mockImplementation(() => {})
    vi.spyOn(Storage.prototype, 'getItem').mockImplementation(read)
    vi.spyOn(Storage.prototype, 'setItem').mockImplementation(() => JSON.parse('{'))
    const plugins = [pair.Switchyard.scrollRestoration(), pair.Switchyard.chunkRecovery()]
    const app = await start(null, { plugins, scrollBehavior: (_to, _from, saved) => saved })
    await app.push('/b')
    dispatchEvent(new Event('pagehide'))
    await app.go(-1)
    expect([app.text(), app.errors]).toEqual(['a', []])
  })

  test.for([
    [
      'throws',
      () => {
        throw new DOMException('Too many calls', 'SecurityError')
      },
    ],
    ['drops them', () => {}],
  ])('the last URL is written in the end, when the browser %s', async ([, refuse]) => {
    const app = await start()
    const { length } = history
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
    const spies = ['pushState', 'replaceState'].map((name) =>
      vi.spyOn(history, name).mockImplementation(refuse),
    )
    await app.push('/b')
    for (let value = 1; value <= 500; value++) await app.router.replace({ query: { value } })
    await settle()
    expect([address(), app.route().fullPath, app.text()]).toEqual(['/a', '/b?value=500', 'b'])
    spies.forEach((spy) => spy.mockRestore())
    vi.advanceTimersByTime(1000)
    expect([address(), history.length, app.errors]).toEqual(['/b?value=500', length + 1, []])
  })
})

// A hash that is edited while a refused traversal is being undone leaves such a pair.
describe.each(pairs)('two entries with one position, $name', (pair) => {
  const routes = [...routesFor('a', 'b', 'c'), { path: '/moved', redirect: '/a' }]

  /** Stands on `/a`. Ahead are its twin and then `/b`, which a guard refuses. */
  async function startBefore(twin) {
    const app = await open(pair, '/#/a', { mode: 'hash', routes })
    const { position } = history.state
    history.pushState({ position, current: twin }, '', `#${twin}`)
    history.pushState({ position: position + 1, current: '/b' }, '', '#/b')
    // The router is to find them there, and not to see them being made.
    addEventListener('popstate', (event) => event.stopImmediatePropagation(), {
      capture: true,
      once: true,
    })
    await app.go(-2)
    app.router.beforeEach((to, _from, next) => next({ '/b': false, '/c': '/b' }[to.path]))
    return app
  }

  test.for([
    ['a guard redirects from the twin, and is refused', '/c', 1],
    ['the twin redirects to the current route', '/moved', 1],
    ['an undo lands on the twin', '/c', 2],
  ])('the URL is put right when %s', async ([, twin, delta]) => {
    const app = await startBefore(twin)
    await app.go(delta)
    expect([address(), app.route().fullPath, app.text()]).toEqual(['/#/a', '/a', 'a'])
  })
})

describe.each(pairs)('refused traversals in quick succession, $name', (pair) => {
  test('are undone without a step out of the app', async () => {
    const app = await open(pair, '/a', { mode: 'history', routes: routesFor('a', 'b', 'c') })
    await app.push('/b')
    await app.push('/c')
    await app.go(-2)
    app.router.beforeEach((_to, _from, next) => next(false))

    // Browsers queue traversals, and count each from where the one before has ended. jsdom does not.
    const go = history.go.bind(history)
    const queue = [1, 1]
    vi.spyOn(history, 'go').mockImplementation((delta) => void queue.push(delta))
    const visited = []
    await vi.waitFor(async () => {
      while (queue.length) {
        go(queue.shift())
        await settle()
        visited.push(address())
      }
      expect([address(), app.text()]).toEqual(['/a', 'a'])
    })
    expect(visited).toEqual(['/b', '/c', '/b', '/a'])
  })
})
