import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { definePlugin } from 'vue-switchyard'
import { isVue2, mountApp, routesFor } from '../../harness'
import { apis } from '../../harness/apis'
import { starter } from './harness'

it.each([[[]], [['name']], [[() => {}]], [[1, () => {}]], [['name', {}]]])(
  'definePlugin refuses the arguments %j',
  (given) => expect(() => definePlugin(...given)).toThrow(/BAD_ARGUMENT.*a name and a function/),
)

describe.each(apis)('setting a plugin up, %s API', (_, startApp) => {
  const start = starter(startApp)
  const startWith = (plugins) => startApp({ routes: routesFor('a'), at: '/a', plugins })

  it('adds what `setup` returns to the plugin, and keeps a getter live', async () => {
    const app = await start(({ onArrive }) => {
      let count = 0
      onArrive(() => count++)
      return {
        get count() {
          return count
        },
      }
    })
    await app.visit('/b')
    expect([app.plugins[0].name, app.plugins[0].count]).toEqual(['plugin0', 2])
  })

  it('gives the router, its history, and routes for locations', async () => {
    let context
    const app = await start((given) => void (context = given))
    await app.visit('/b?x=1')
    expect(context.router).toBe(app.router)
    expect(context.history.location).toBe('/b?x=1')
    expect(context.resolve({ name: 'c' })).toMatchObject({ path: '/c', matched: [{ name: 'c' }] })
    expect(context.resolve({ query: { y: '2' } }).fullPath).toBe('/b?y=2')
  })

  it('starts before the first navigation, hears of each app, and stops with the last', async () => {
    const log = []
    const apps = []
    const first = await start(({ onStart, onApp, guard }) => {
      guard('start', () => void log.push('navigation'))
      onStart(() => (log.push('start'), () => log.push('stop')))
      onApp((app) => apps.push(app))
    })
    const second = await mountApp(first.router)
    const hosts = [first, second].map(({ vm }) => (isVue2 ? vm : vm.$.appContext.app))
    expect(apps.map((app) => hosts.indexOf(app))).toEqual([0, 1])
    first.unmount()
    expect(log).toEqual(['start', 'navigation'])
    second.unmount()
    await first.router.push('/b')
    expect(log).toEqual(['start', 'navigation', 'stop', 'start', 'navigation'])
  })

  it('runs without a window only if it says so', async () => {
    const ran = []
    const plugins = [undefined, { server: true }].map((options, at) =>
      definePlugin(`plugin${at}`, () => void ran.push(at), options),
    )
    onTestFinished(vi.unstubAllGlobals)
    vi.stubGlobal('window', undefined)
    // The router is made at once, and the app later.
    const started = startWith(plugins)
    vi.unstubAllGlobals()
    await started
    expect(ran).toEqual([1])
  })

  it('refuses a second router, and a second plugin of its name', async () => {
    const make = () => definePlugin('mine', () => {})
    const plugin = make()
    await startWith([plugin])
    await expect(startWith([plugin])).rejects.toThrow(/PLUGIN_REUSED.*mine/)
    await expect(startWith([make(), make()])).rejects.toThrow(/PLUGIN_REUSED.*mine/)
  })

  it.each([[{}], [[{ name: 'mine' }]], [[() => {}]], [[null]]])(
    'refuses `plugins: %j`',
    (plugins) => expect(startWith(plugins)).rejects.toThrow('BAD_PLUGINS'),
  )

  it.each([
    ['guard', 'beforeEach', () => {}],
    ['guard', 'start', undefined],
    ...'onArrive onEnd onShown onStart onApp onPage onViewNodes provideRoute'
      .split(' ')
      .map((name) => [name, 'soon', undefined]),
  ])('refuses %s(%j) at once', (name, ...given) =>
    expect(start((context) => context[name](...given))).rejects.toThrow(
      new RegExp(`BAD_ARGUMENT.*${name}\\(\\)`),
    ),
  )
})
