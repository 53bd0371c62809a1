import { afterEach, describe, expect, it, vi } from 'vitest'
import { defineLoader, loaders, redirect } from 'vue-switchyard'
import { page, settle } from '../../harness'
import { apis } from '../../harness/apis'
import { countedLoader, manualLoader, showing, startWithData } from './support'

const routeOf = (path, loader, more?) => ({
  path,
  component: showing(loader),
  load: [loader],
  ...more,
})

afterEach(() => vi.restoreAllMocks())

describe.each(apis)('loaders, %s API', (api, startApp) => {
  const start = (routes, options?) => startWithData(startApp, routes, options)

  it('changes URL, route and data together', async () => {
    const user = manualLoader()
    const app = await start([routeOf('/u/:id', user)])
    await app.go('/u/1')
    expect([app.url(), app.text()]).toEqual(['/', 'home'])
    await user.give('Ada')
    await app.go('/u/2')
    expect([app.url(), app.text()]).toEqual(['/u/1', 'Ada'])
    await user.give('Bo')
    expect([app.url(), app.text()]).toEqual(['/u/2', 'Bo'])
  })

  it('starts all levels beside the chunks, once the guards have agreed', async () => {
    const [outer, inner] = [manualLoader(), manualLoader()]
    const chunk = vi.fn(() => new Promise(() => {}))
    let proceed
    const beforeEnter = (_to, _from, next) => void (proceed = next)
    const children = [{ path: 'b', component: chunk, load: () => [inner], beforeEnter }]
    const app = await start([routeOf('/a', outer, { children })])
    const started = () => [outer.runs.length, inner.runs.length, chunk.mock.calls.length]
    await app.go('/a/b')
    expect(started()).toEqual([0, 0, 0])
    proceed()
    await settle()
    expect(started()).toEqual([1, 1, 1])
  })

  it('runs the loaders that a lazy module exports', async () => {
    const user = defineLoader(({ params, context }) => `${context.greeting} ${params.id}`)
    const component = async () => ({ default: showing(user), load: [user] })
    const app = await start([{ path: '/u/:id', alias: '/v/:id', component }], {
      context: { greeting: 'hi' },
    })
    await app.go('/u/1')
    expect(app.text()).toBe('hi 1')
    await app.go('/v/2')
    expect(app.text()).toBe('hi 2')
  })

  it('aborts an overtaken load, and never shows its result', async () => {
    const user = manualLoader()
    const app = await start([routeOf('/u/:id', user)])
    await app.go('/u/1')
    await app.go('/u/2')
    expect(user.runs.map(({ signal }) => signal.aborted)).toEqual([true, false])
    await user.give('two')
    await user.give('one', user.runs[0])
    expect(app.text()).toBe('two')
  })

  it('does not arrive on a load that it shared, once that has read another param', async () => {
    const steps = []
    const step = () => new Promise((resolve) => steps.push(resolve))
    const user = defineLoader(async (given) => {
      await step()
      const { id } = given.params
      await step()
      return `user ${id}`
    })
    const routes = [{ path: '/u/:id', component: showing(user), load: [user] }]
    const app = await startWithData(startApp, routes, { pendingDelay: 1000 })
    void app.data.preload('/u/1')
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
    await app.go('/u/2')
    steps.shift()()
    await settle()
    vi.advanceTimersByTime(1000)
    await settle()
    expect(app.text()).toBe('home')
    for (; steps.length; await settle()) steps.shift()()
    expect(app.text()).toBe('user 2')
  })

  it('runs again only for a param or query key that it read', async () => {
    const org = countedLoader(({ params }) => params.org)
    const list = countedLoader(async ({ query }) => (await 0, `page ${query.page}`))
    const all = countedLoader(({ query }) => Object.keys(query).join())
    const children = [routeOf(':tab', list, { load: [list, all] })]
    const app = await start([routeOf('/:org', org, { children })])
    for (const to of ['/a/x', '/a/y#h', '/a/y?q=1', '/a/y?q=1&page=2', '/b/y?q=1&page=2']) {
      await app.go(to)
    }
    expect(org.answers).toEqual(['a', 'b'])
    expect(list.answers).toEqual(['page undefined', 'page 2'])
    expect(all.answers).toEqual(['', 'q', 'q,page'])
  })

  it('shares a loader that others get, and follows what that one read', async () => {
    const user = countedLoader(({ params }) => params.id)
    const posts = countedLoader(async ({ get }) => `posts of ${await get(user)}`)
    const likes = countedLoader(async ({ get }) => `likes of ${await get(user)}`)
    const app = await start([routeOf('/u/:id', posts, { load: [posts, likes] })])
    for (const to of ['/u/1', '/u/1?x', '/u/2']) await app.go(to)
    await app.data.invalidate(user)
    expect(user.answers).toEqual(['1', '2', '2'])
    expect(posts.answers).toEqual(['posts of 1', 'posts of 2', 'posts of 2'])
  })

  it('reuses a result for its staleTime, and not at all without one', async () => {
    const now = vi.spyOn(Date, 'now').mockReturnValue(0)
    const kept = countedLoader(({ params }) => params.id, { staleTime: 100 })
    const plain = countedLoader(({ params }) => params.id)
    const app = await start([routeOf('/u/:id', kept, { load: [kept, plain] })])
    for (const to of ['/u/1', '/u/2', '/u/1', '/']) await app.go(to)
    now.mockReturnValue(100)
    await app.go('/u/2')
    expect(kept.answers).toEqual(['1', '2', '2'])
    expect(plain.answers).toEqual(['1', '2', '1', '2'])
  })

  it('keeps the latest 100 results that no page uses', async () => {
    const user = countedLoader(({ params }) => params.id, { staleTime: Infinity })
    const app = await start([routeOf('/u/:id', user)])
    for (let id = 0; id <= 101; id++) await app.router.push(`/u/${id}`)
    await settle()
    for (const to of ['/u/1', '/u/0']) await app.go(to)
    expect(user.answers.slice(102)).toEqual(['0'])
  })

  it('does not wait for a lazy loader, nor show its data for other params', async () => {
    const user = manualLoader(undefined, { lazy: true })
    const app = await start([routeOf('/u/:id', user)])
    await app.go('/u/1')
    await user.give('Ada')
    expect(app.text()).toBe('Ada')
    await app.go('/u/2')
    expect([app.url(), app.text()]).toEqual(['/u/2', '(loading)'])
    await user.fail(new Error('down'))
    expect([app.text(), app.errors]).toEqual(['down', []])
    await app.go('/u/3')
    await app.go('/')
    expect(user.runs[2].signal.aborted).toBe(true)
  })

  it('keeps the old data during a reload, and after one that fails', async () => {
    const [user, seen] = [manualLoader(), []]
    const app = await start([{ path: '/u/:id', component: showing(user, seen), load: [user] }])
    await app.go('/u/1')
    await user.give('Ada')
    const reloaded = seen[0].reload()
    await settle()
    expect(app.text()).toBe('Ada (loading)')
    await user.fail(new Error('down'))
    await reloaded
    expect(app.text()).toBe('Ada down')
    const invalidated = app.data.invalidate()
    await user.give('Ada L.')
    await invalidated
    expect([app.text(), seen.length]).toEqual(['Ada L.', 1])
  })

  it('follows a redirect, from a navigation or from a reload', async () => {
    let isIn = false
    const me = defineLoader(() => (isIn ? 'me' : redirect('/login')))
    const app = await start([routeOf('/me', me), { path: '/login', component: page('login') }])
    await app.go('/me')
    expect(app.url()).toBe('/login')
    isIn = true
    await app.go('/me')
    isIn = false
    await app.data.invalidate()
    await settle()
    expect([app.url(), app.errors]).toEqual(['/login', []])
  })

  it('preloads a chunk and its data for the next navigation', async () => {
    const user = countedLoader(({ params }) => params.id)
    const component = async () => ({ default: showing(user), load: [user] })
    const app = await start([
      { path: '/u/:id', component },
      { path: '/me', redirect: '/u/1' },
    ])
    await app.data.preload('/me')
    expect(user.answers).toEqual(['1'])
    for (const to of ['/?x', '/u/1']) await app.go(to)
    expect([app.text(), user.answers]).toEqual(['1', ['1']])
    for (const to of ['/', '/u/1']) await app.go(to)
    expect(user.answers).toEqual(['1', '1'])
  })

  it('takes a param given as a number for the same as in a URL', async () => {
    const user = countedLoader(({ params }) => params.id)
    const app = await start([routeOf('/u/:id', user, { name: 'user' })])
    for (const to of [{ name: 'user', params: { id: 4 } }, '/u/4?tab=a']) await app.go(to)
    expect([app.url(), user.answers]).toEqual(['/u/4?tab=a', ['4']])
  })

  it('leaves a kept page its data, and loads it again only once invalidated', async () => {
    let version = 0
    const [user, seen] = [countedLoader(({ params }) => `${params.id}.${version}`), []]
    const root = `<router-view v-slot="{ Component }">
      <keep-alive><component :is="Component" :key="$route.path" /></keep-alive>
    </router-view>`
    const routes = [{ path: '/u/:id', component: showing(user, seen), load: [user] }]
    const app = await start(routes, { root })
    for (const to of ['/u/1', '/u/2', '/']) await app.go(to)
    expect(seen.map(({ data }) => data.value)).toEqual(['1.0', '2.0'])
    await app.go('/u/1')
    version++
    await app.data.invalidate(user)
    expect(seen.map(({ data }) => data.value)).toEqual(['1.1', '2.0'])
    await app.go('/u/2')
    expect([app.text(), user.answers]).toEqual(['2.1', ['1.0', '2.0', '1.1', '2.1']])
  })

  it.runIf(api === 'modern')('loads for a view that is given a route', async () => {
    const user = manualLoader()
    const app = await start([routeOf('/u/:id', user)], {
      root: {
        data: () => ({ other: null }),
        template: '<router-view v-if="other" :route="other" />',
      },
    })
    await app.set({ other: Object.freeze(app.router.resolve('/u/7')) })
    await user.give('seven')
    expect([app.text(), user.runs.length]).toEqual(['seven', 1])
  })

  describe('with bad input', () => {
    /** A page that shows the error of calling a loader. */
    const calling = (loader) => ({
      setup() {
        try {
          return { text: loader() }
        } catch (error) {
          return { text: error.message }
        }
      },
      template: '<p>{{ text }}</p>',
    })

    it('names a loader that the route does not run, and a missing plugin', async () => {
      const routes = [{ path: '/u', component: calling(defineLoader('user', () => 1)) }]
      const app = await start(routes)
      await app.go('/u')
      expect(app.text()).toMatch(/LOADER_NOT_IN_ROUTE.*"\/u".*"user".*Add it/)
      const bare = await startApp({ routes, at: '/u' })
      expect(bare.text()).toMatch(/MISSING_PLUGIN.*"user".*Add loaders\(\)/)
    })

    it('fails a navigation for a cycle, or for what is not a loader', async () => {
      const a = defineLoader('a', ({ get }) => get(b))
      const b = defineLoader('b', async ({ get }) => (await 0, get(a)))
      const app = await start([routeOf('/a', a), routeOf('/b', undefined)])
      for (const to of ['/a', '/b']) await app.go(to)
      expect(app.errors.map(({ message }) => message)).toEqual([
        expect.stringMatching(/LOADER_CYCLE.*"a" -> "b" -> "a"/),
        expect.stringMatching(/NOT_A_LOADER.*route \/b/),
      ])
      expect(app.url()).toBe('/')
    })
  })
})

it('refuses bad arguments', () => {
  expect(() => defineLoader('user')).toThrow('BAD_ARGUMENT')
  expect(() => defineLoader(() => 1, { stale: 1 })).toThrow('UNKNOWN_OPTION')
  expect(() => defineLoader(() => 1, { staleTime: '1s' })).toThrow('BAD_OPTION')
  expect(() => loaders({ pendingDelay: -1 })).toThrow('BAD_OPTION')
  expect(() => loaders().hydrate('{}')).toThrow('BAD_ARGUMENT')
})
