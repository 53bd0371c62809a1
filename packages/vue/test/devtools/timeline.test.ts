import { openPanel } from './harness'
import { describe, expect, it, vi } from 'vitest'
import * as entry from 'vue-switchyard'
import { deferred, expectWarning, layout, page, routesFor, settle } from '../harness'
import { apis } from '../harness/apis'

const { defineLoader, definePlugin, loaders, notFound, onBeforeRouteLeave, redirect, useBlocker } =
  entry
const hasComposables = 'createRouter' in entry
const pass = (_to, _from, next) => next()

describe.each(apis)('the timeline, with the %s API', (api, start) => {
  async function open(routes, options) {
    const app = await start({ routes: [...routesFor('a', 'b'), ...routes], at: '/a', ...options })
    app.router.onError(() => {})
    async function go(to) {
      app.router.push(to).catch(() => {})
      await settle()
    }
    return { ...app, go, panel: openPanel() }
  }

  it('names each guard in its turn, also one function in several places', async () => {
    const from = layout('from', undefined, { beforeRouteUpdate: pass })
    const children = [
      { path: 'one', component: page('one', { beforeRouteLeave: pass }) },
      {
        path: 'two',
        component: layout('two'),
        beforeEnter: pass,
        children: [
          {
            path: 'x',
            beforeEnter: (_to, _from, next) => next(),
            component: async () => page('x', { beforeRouteEnter: pass }),
          },
        ],
      },
    ]
    const { router, go, panel } = await open([{ path: '/p', component: from, children }])
    await go('/p/one')
    router.beforeEach(pass)
    router.beforeEach((_to, _from, next) => next())
    router.beforeResolve(pass)
    panel.take()

    await go('/p/two/x')
    expect(new Set(panel.events.map(({ groupId }) => groupId)).size).toBe(1)
    expect(panel.take()).toEqual([
      'push /p/two/x | from /p/one',
      'beforeRouteLeave pass of /p/one | T, passed',
      'beforeEach pass | T, passed',
      'beforeEach #2 | T, passed',
      'beforeRouteUpdate pass of /p | T, passed',
      'beforeEnter pass of /p/two | T, passed',
      'beforeEnter of /p/two/x | T, passed',
      'lazy component of /p/two/x | T, passed',
      'beforeRouteEnter pass of /p/two/x | T, passed',
      'beforeResolve pass | T, passed',
      'Arrived | /p/two/x, T',
    ])
  })

  it('gives each guard its own time', async () => {
    const { router, go, panel } = await open([])
    vi.useFakeTimers({ toFake: ['performance'] })
    for (const time of [40, 2]) {
      router.beforeEach((_to, _from, next) => (vi.advanceTimersByTime(time), next()))
    }
    await go('/b')
    expect(panel.events.slice(1).map(({ data }) => data.time)).toEqual(['40 ms', '2.0 ms', '42 ms'])
  })

  it.each([
    [false, 'refused', 'Refused by beforeEnter check of /c', 'warning'],
    ['/b', 'redirected to /b', 'Redirected to /b by beforeEnter check of /c', 'warning'],
    [{ name: 'b' }, 'redirected to "b"', 'Redirected to "b" by beforeEnter check of /c', 'warning'],
    [new Error('Down'), 'failed: Down', 'Failed in beforeEnter check of /c: Down', 'error'],
  ])('says which guard answered %o', async (answer, result, verdict, logType) => {
    const check = (_to, _from, next) => next(answer)
    const { go, panel } = await open([{ path: '/c', component: page('c'), beforeEnter: check }])
    await go('/c')
    expect(panel.events[2].logType).toBe(logType)
    expect(panel.take().slice(1, 3)).toEqual([
      `beforeEnter check of /c | T, ${result}`,
      `${verdict} | /c, T`,
    ])
  })

  it('shows a guard that does not answer, and that another navigation took over', async () => {
    let answer
    const stuck = (_to, _from, next) => void (answer = next)
    const { go, panel } = await open([{ path: '/c', component: page('c'), beforeEnter: stuck }])
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
    await go('/c')
    vi.advanceTimersByTime(1000)
    expect(panel.details('/c', 'Navigations').Navigation.result).toBe(
      'Waiting for beforeEnter stuck of /c',
    )
    await go('/b')
    answer()
    await settle()
    expect(panel.take()).toEqual([
      'push /c | from /a',
      'beforeEnter stuck of /c | waiting',
      'Cancelled by a later navigation, while waiting for beforeEnter stuck of /c | /c, T',
      'push /b | from /a',
      'Arrived | /b, T',
      'beforeEnter stuck of /c | T, passed, after the navigation was cancelled',
    ])
  })

  it('explains the endings that no guard has caused', async () => {
    const { go, panel } = await open([
      { path: '/old', redirect: '/b' },
      { path: '/lost', component: () => Promise.reject(new Error('No chunk')) },
      { path: '/slow', component: () => deferred().promise },
    ])
    for (const to of ['/a', '/lost', '/slow', '/old']) await go(to)
    expect(panel.take().filter((line) => /^[A-Z]/.test(line))).toEqual([
      'Already there | /a, T',
      'Failed in lazy component of /lost: No chunk | /lost, T',
      'Cancelled by a later navigation, while waiting for lazy component of /slow | /slow, T',
      ...(api === 'modern' ? ['Redirected by the route /old | /old, T'] : []),
      'Arrived | /b, T',
    ])
    expect(panel.details('/b', 'Navigations').Navigation.to.redirectedFrom).toBe('/old')
  })

  it('names a plugin that refuses', async () => {
    const gate = definePlugin('gate', ({ guard }) => guard('start', ({ to }) => to.path !== '/b'))
    const { go, panel } = await open([], { plugins: [gate] })
    await go('/b')
    expect(panel.take().pop()).toBe('Refused by plugin gate at start | /b, T')
  })

  it.runIf(api === 'classic')('leaves a navigation synchronous', async () => {
    const { router } = await open([])
    router.beforeEach(pass)
    router.push('/b')
    expect(router.currentRoute.path).toBe('/b')
  })

  describe.runIf(hasComposables)('with composables', () => {
    it('names a leave guard and a blocker', async () => {
      let blocker
      const confirmLeave = (_to, _from, next) => next(false)
      function setup() {
        blocker = useBlocker(() => true)
        onBeforeRouteLeave(confirmLeave)
      }
      const { go, panel } = await open([{ path: '/form', component: page('form', { setup }) }])
      await go('/form')
      await go('/b')
      blocker.stay()
      expect(panel.take().pop()).toBe('Refused by useBlocker at start | /b, T')
      await go('/b')
      blocker.proceed()
      await settle()
      expect(panel.take().pop()).toBe('Refused by onBeforeRouteLeave confirmLeave of /form | /b, T')
    })

    async function withLoaders(load, fields) {
      const plugin = loaders()
      const routes = [{ path: '/c', component: page('c'), load, ...fields }]
      const app = await open(routes, { plugins: [plugin] })
      // Whether the plugin's own steps take long enough to show depends on the machine.
      const take = () => app.panel.take().filter((line) => !line.startsWith('plugin'))
      return { ...app, plugin, take }
    }

    it('shows each loader when it ends, and again when it reloads', async () => {
      const slow = deferred()
      const useUser = defineLoader('user', () => slow.promise)
      const { go, take, panel, plugin } = await withLoaders([useUser, defineLoader('ads', () => 1)])
      await go('/c')
      expect(panel.details('/c', 'Navigations').Navigation.result).toBe('Waiting for loader "user"')
      slow.resolve()
      await settle()
      expect(take()).toEqual([
        'push /c | from /a',
        'loader "ads" | T, passed',
        'loader "user" | T, passed',
        'Arrived | /c, T',
      ])
      await plugin.invalidate(useUser)
      expect(panel.events.map(({ groupId }) => groupId)).toEqual([undefined])
      expect(take()).toEqual(['loader "user" | T, passed'])
    })

    it.each([
      [() => redirect('/b'), {}, 'Redirected to /b by loader "user"'],
      [() => notFound(), {}, 'Failed in loader "user": Not found'],
      [() => notFound(), { error: page('oops') }, 'Arrived, but loader "user" failed: Not found'],
    ])('says which loader decided: %#', async (run, fields, verdict) => {
      const load = [defineLoader('ads', () => 1), defineLoader('user', () => run())]
      const { go, take } = await withLoaders(load, fields)
      await go('/c')
      expect(take()).toContain(`${verdict} | /c, T`)
      if (verdict.startsWith('Failed')) expectWarning('NO_ERROR_VIEW')
    })

    it('shows a loader that was aborted', async () => {
      const { go, take } = await withLoaders([defineLoader('user', () => deferred().promise)])
      await go('/c')
      await go('/b')
      expect(take().slice(1, 3)).toEqual([
        'loader "user" | T, aborted',
        'Cancelled by a later navigation, while waiting for loader "user" | /c, T',
      ])
    })
  })
})
