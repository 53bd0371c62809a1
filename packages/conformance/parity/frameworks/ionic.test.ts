/** What Ionic does to a router. vue-router runs each test too, which proves the test right. */
import { h, watch } from 'vue'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { oracle, oursOnVue3 } from '../modern/subjects'
import { openTab, settle } from '../support/tab'

describe.each([
  ['vue-router', oracle],
  ['ours', oursOnVue3],
])('%s under Ionic', (_, { api, mount }) => {
  /** A router with no view: Ionic's outlet renders the pages itself. */
  function create(guards = {}, setup = () => {}) {
    openTab('/a')
    const history = api.createWebHistory()
    const routes = [
      { path: '/a', component: { render: () => null } },
      { path: '/b', component: { render: () => null, ...guards } },
      { path: '/c', redirect: '/a' },
    ]
    const router = api.createRouter({ history, routes })
    async function start() {
      onTestFinished(mount(router, { setup, render: () => h('div') }).unmount)
      await settle()
    }
    return { history, router, start }
  }

  test('the history’s state tells each navigation’s position, and whether it replaced', async () => {
    const { history, router, start } = create()
    const first = history.state.position as number
    const seen: unknown[] = []
    router.afterEach(({ path }) => {
      seen.push([path, (history.state.position as number) - first, history.state.replaced])
    })
    await start()
    await router.push('/b')
    await router.push('/c')
    await router.replace('/a?again')
    router.go(-2)
    await settle()
    expect(seen).toEqual([
      ['/a', 0, true],
      ['/b', 1, false],
      ['/a', 2, false],
      ['/a', 2, true],
      ['/a', 0, true],
    ])
  })

  test('a listener hears of a move before the guards, and not of its undoing', async () => {
    const { history, router, start } = create()
    const heard: unknown[] = []
    history.listen((_to, _from, { type, direction, delta }) => heard.push([type, direction, delta]))
    await start()
    await router.push('/b')
    router.beforeEach(() => (heard.push('guard'), false))
    history.go(-1)
    await settle()
    expect(heard).toEqual([['pop', 'back', -1], 'guard'])
  })

  test('guards, `afterEach` and `onError` get the same `to`', async () => {
    const { router, start } = create()
    await start()
    const seen: unknown[] = []
    router.beforeEach((to) => (seen.push(to), 'fail' in to.query && new Error('No')))
    router.afterEach((to) => void seen.push(to))
    router.onError((_error, to) => seen.push(to))
    await router.push('/b')
    await expect(router.push('/b?fail')).rejects.toThrow('No')
    expect([seen.length, new Set(seen).size]).toEqual([4, 2])
  })

  test('a record’s `instances` are assigned, and its `enterCallbacks` called', async () => {
    const entered = vi.fn()
    const { router, start } = create({
      beforeRouteEnter: (_to: unknown, _from: unknown, next: any) => next(entered),
      beforeRouteLeave(this: any) {
        return !this.isLocked
      },
    })
    await start()
    await router.push('/b')
    const [record] = router.resolve('/b').matched
    const instance = { isLocked: true }
    record.instances = { default: instance as any }
    for (const callback of record.enterCallbacks.default.splice(0)) callback(instance as any)
    expect(entered.mock.calls).toEqual([[instance]])
    expect(await router.push('/a')).toBeInstanceOf(Error)
    record.instances = {}
    expect(await router.push('/a')).toBeUndefined()
  })

  test('a deep watcher of the route runs once for each navigation', async () => {
    const paths: string[] = []
    const { router, start } = create({}, () => {
      const route = api.useRoute()
      watch(
        () => [route],
        () => paths.push(route.fullPath),
        { deep: true },
      )
    })
    await start()
    for (const path of ['/b', '/b?q=1']) await router.push(path).then(settle)
    expect(paths).toEqual(['/a', '/b', '/b?q=1'])
  })
})
