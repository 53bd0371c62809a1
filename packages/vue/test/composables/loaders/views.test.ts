import { describe, expect, it, vi } from 'vitest'
import { defineLoader, definePlugin, notFound, pageCache, redirect } from 'vue-switchyard'
import { page, settle } from '../../harness'
import { apis } from '../../harness/apis'
import { manualLoader, Problem, showing, Skeleton, startWithData, wait } from './support'

const shell = (children, more?) => ({
  path: '/in',
  component: { template: '<div>shell <router-view /></div>' },
  children,
  ...more,
})
const routeOf = (path, loader, more?) => ({
  path,
  component: showing(loader),
  load: [loader],
  ...more,
})
const kept = (key) => `<router-view v-slot="{ Component }">
  <keep-alive><component :is="Component" ${key} /></keep-alive>
</router-view>`

describe.each(apis)('pending and error views, %s API', (_, startApp) => {
  async function start(routes, options?) {
    const app = await startWithData(startApp, routes, { pendingDelay: 0, ...options })
    return { ...app, go: (to) => app.go(to).then(() => wait(1)) }
  }

  it('keeps the old page until the delay is over, or for good with no pending view', async () => {
    const user = manualLoader()
    const patient = await start([routeOf('/u', user, { pending: Skeleton })], {
      pendingDelay: 60_000,
    })
    const plain = await start([routeOf('/u', user)])
    await patient.go('/u')
    await plain.go('/u')
    expect([patient.text(), plain.text()]).toEqual(['home', 'home'])
  })

  it('arrives with the pending view, and tells plugins of the page itself', async () => {
    const user = manualLoader()
    const log = []
    const spy = definePlugin('spy', ({ onBeforeShow, onShown }) => {
      onBeforeShow(({ to }) => void (to.params.id && log.push(`before: ${app.text()}`)))
      onShown(({ to }) => to.params.id && log.push(`shown: ${app.text()}`))
    })
    const app = await start([shell([routeOf(':id', user, { pending: Skeleton })])], {
      plugins: [spy],
    })
    for (const id of ['1', '2']) {
      await app.go(`/in/${id}`)
      expect([app.url(), app.text()]).toEqual([`/in/${id}`, 'shell skeleton'])
      await user.give(`user ${id}`)
    }
    expect(log).toEqual([
      'before: shell skeleton',
      'shown: shell user 1',
      'before: shell skeleton',
      'shown: shell user 2',
    ])
  })

  it('uses the pending view of a parent only on the way into that parent', async () => {
    const user = manualLoader()
    const app = await start([shell([routeOf(':id', user)], { pending: Skeleton })])
    await app.go('/in/1')
    expect(app.text()).toBe('skeleton')
    await user.give('Ada')
    await app.go('/in/2')
    expect([app.url(), app.text()]).toEqual(['/in/1', 'shell Ada'])
  })

  it('shows the nearest error view at the target’s URL, and retries', async () => {
    const user = manualLoader()
    const inner = { path: 'a', component: showing(user), load: [user], error: Problem }
    const app = await start([shell([inner, routeOf('b/:id', user)], { error: Problem })])
    await app.go('/in/b/1')
    await user.fail('down')
    expect([app.url(), app.text()]).toEqual(['/in/b/1', 'problem: down'])
    await app.go('/in/a')
    await user.fail(new Error('still down'))
    await app.click('button')
    expect(app.text()).toBe('shell problem: still down')
    await user.give('Ada')
    expect([app.text(), app.errors, app.data.error]).toEqual(['shell Ada', [], undefined])
  })

  it('gives a 404 for notFound, also when a reload finds nothing', async () => {
    let exists = true
    const user = defineLoader(() => (exists ? 'Ada' : notFound()))
    const app = await start([routeOf('/u', user, { error: Problem })])
    await app.go('/u')
    exists = false
    await app.data.invalidate()
    await settle()
    expect([app.text(), app.data.error.status]).toEqual(['problem: Not found', 404])
  })

  it('tells onError when there is no error view, before or after arrival', async () => {
    const user = manualLoader()
    const app = await start([routeOf('/a', user), routeOf('/b', user, { pending: Skeleton })])
    const [first, second] = [new Error('a'), new Error('b')]
    await app.go('/a')
    await user.fail(first)
    expect([app.url(), app.text()]).toEqual(['/', 'home'])
    await app.go('/b')
    await user.fail(second)
    expect([app.url(), app.text(), app.errors]).toEqual(['/b', '', [first, second]])
  })

  it('follows a redirect that comes after the pending view', async () => {
    const slow = manualLoader()
    const me = defineLoader(async ({ get }) => redirect(await get(slow)))
    const login = { path: '/login', component: page('login') }
    const app = await start([routeOf('/me', me, { pending: Skeleton, error: Problem }), login])
    await app.go('/me')
    await slow.give('/login')
    expect([app.url(), app.text()]).toEqual(['/login', 'login'])
  })

  it('shows the error view for a chunk, whose guard runs on the retry', async () => {
    const beforeRouteEnter = vi.fn((_to, _from, next) => next())
    const component = vi
      .fn(async () => ({ default: { ...page('late'), beforeRouteEnter } }))
      .mockRejectedValueOnce(new Error('gone'))
    const app = await start([shell([{ path: 'x', component: () => component(), error: Problem }])])
    await app.go('/in/x')
    expect([app.url(), app.text()]).toEqual(['/in/x', 'shell problem: gone'])
    await app.click('button')
    expect([app.text(), beforeRouteEnter.mock.calls.length]).toEqual(['shell late', 1])
  })

  it.each([
    ['a keyed keep-alive', ':key="$route.path"', () => []],
    ['pageCache', '', () => [pageCache({ default: 'params' })]],
  ])('lets %s keep the page, and not its stand-ins', async (_name, key, plugins) => {
    const [user, seen] = [manualLoader(), []]
    const route = routeOf('/u/:id', user, { pending: Skeleton, error: Problem })
    const app = await start([{ ...route, component: showing(user, seen) }], {
      root: kept(key),
      plugins: plugins(),
    })
    await app.go('/u/1')
    await user.give('Ada')
    await app.go('/u/2')
    await user.fail(new Error('down'))
    expect(app.text()).toBe('problem: down')
    await app.click('button')
    await user.give('Bo')
    expect(app.text()).toBe('Bo')
    await app.go('/u/1')
    expect([app.text(), seen.length, user.runs.length]).toEqual(['Ada', 2, 3])
  })
})
