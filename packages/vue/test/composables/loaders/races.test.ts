import { describe, expect, it, vi } from 'vitest'
import { onScopeDispose } from 'vue'
import { defineLoader, notFound, redirect } from 'vue-switchyard'
import { Random } from '../../../../conformance/parity/support/random'
import { settle, takeWarnings } from '../../harness'
import { apis } from '../../harness/apis'
import { Problem, Skeleton, startWithData } from './support'

const SEEDS = 50 * Number(process.env.PROPERTY_SCALE ?? 1)
const KEPT = `<router-view v-slot="{ Component }">
  <keep-alive><component :is="Component" /></keep-alive>
</router-view>`

/** Loaders whose requests end when and how the test says. Data tells its input and its age. */
function createBackend(random: Random, somewhere: () => string) {
  const open = []
  const backend = { open, clock: 0, isHealthy: false }

  function request(signal) {
    const asked = backend.clock
    return new Promise((resolve, reject) => {
      open.push(resolve)
      if (random.chance(0.5)) signal.addEventListener('abort', () => reject(signal.reason))
    }).then(() => {
      if (backend.isHealthy) return asked
      return random.weighted(
        [12, () => asked],
        [2, () => Promise.reject(new Error('down'))],
        [1, notFound],
        [1, () => redirect(somewhere())],
      )
    })
  }
  const loaderOf = (read, options?) =>
    defineLoader(async (given) => {
      const [input, asked] = await Promise.all([read(given), request(given.signal)])
      return { input, asked }
    }, options)

  const org = loaderOf(({ params }) => params.org)
  const loaders = {
    org,
    item: loaderOf(async ({ params, get }) => (await get(org)).input + params.id),
    list: loaderOf(({ query }) => query.page, { staleTime: 60_000 }),
    extra: loaderOf(({ params }) => params.id, { lazy: true }),
    late: loaderOf((given) => request(given.signal).then(() => given.params.id)),
  }
  return Object.assign(backend, { loaders })
}

const inputs = {
  org: ({ params }) => params.org,
  item: ({ params }) => params.org + params.id,
  list: ({ query }) => query.page,
  extra: ({ params }) => params.id,
  late: ({ params }) => params.id,
}

async function play(startApp, seed) {
  const random = new Random(seed)
  const digit = () => random.int(1, 2)
  function somewhere() {
    const org = `/org/${random.pick(['a', 'b'])}`
    const path = random.pick([
      '/',
      org,
      `${org}/item/${digit()}`,
      `/bare/${digit()}`,
      `/late/${digit()}`,
    ])
    return `${path}?page=${digit()}`
  }
  const backend = createBackend(random, somewhere)
  const { loaders, open } = backend
  const results = new Set<any>()
  const steps = []
  const said = () => `seed ${seed}: ${steps.join(', ')}`

  function routeOf(path, names, more?) {
    const component = {
      setup() {
        const own = names.map((name) => ({ name, result: loaders[name]() }))
        own.forEach(({ result }) => results.add(result))
        onScopeDispose(() => own.forEach(({ result }) => results.delete(result)))
        const tell = ({ name, result: { data, error, loading } }) =>
          JSON.stringify({ name, ...data.value, failed: !!error.value, loading: loading.value })
        return { own, tell }
      },
      template: '<div><i v-for="each in own">{{ tell(each) }}</i><router-view /></div>',
    }
    const lazy = () => new Promise((resolve) => open.push(() => resolve({ default: component })))
    const load = names.map((name) => loaders[name])
    return {
      path,
      load,
      meta: { names },
      component: random.chance(0.3) ? lazy : component,
      ...more,
    }
  }
  const views = () => ({ ...random.maybe(0.6, () => ({ pending: Skeleton })), error: Problem })
  const children = [
    routeOf('', ['list']),
    routeOf('item/:id', ['item', 'extra'], random.maybe(0.5, views)),
  ]
  const app = await startWithData(
    startApp,
    [
      routeOf('/org/:org', ['org'], { ...views(), children }),
      routeOf('/bare/:id', ['extra', 'list']),
      routeOf('/late/:id', ['late'], views()),
    ],
    { root: random.chance(0.3) ? KEPT : undefined },
  )
  const { router, data } = app
  const shown = () => app.findAll('i').map(({ textContent }) => JSON.parse(textContent))

  function expectOwnData() {
    for (const { name, input } of shown()) {
      if (name === 'extra' && !input) continue
      expect([name, input], said()).toEqual([name, inputs[name](app.vm.$route)])
    }
  }

  const unsettled = new Set()
  function watch(label, promise) {
    const step = `${steps.push(label)} ${label}`
    const done = () => unsettled.delete(step)
    unsettled.add(step)
    if (promise) promise.then(done, done)
    else done()
  }
  const invalidated = {}
  function invalidate(name?) {
    backend.clock++
    for (const each of name ? [name] : Object.keys(loaders)) invalidated[each] = backend.clock
    watch(`invalidate ${name}`, data.invalidate(loaders[name]))
  }
  const go = (target, method, to) => watch(`${method} ${to}`, target[method](to))
  const answer = () => open.splice(random.int(0, open.length - 1), 1)[0]?.()

  for (let left = 30; left--;) {
    random.weighted(
      [6, () => go(router, random.pick(['push', 'replace']), somewhere())],
      [1, () => go(router, 'push', app.url())],
      [1, () => go(router, 'go', random.pick([-1, 1]))],
      [1, () => go(data, 'preload', somewhere())],
      [2, () => invalidate(random.pick([undefined, ...Object.keys(loaders)]))],
      [1, () => watch('reload', random.pick([...results])?.reload())],
      [1, () => watch('retry', app.find('button')?.click())],
      [3, () => watch('wait', void vi.advanceTimersByTime(200))],
      [12, () => watch('answer', answer())],
    )
    if (random.chance(0.7)) await settle().then(expectOwnData)
    else for (let ticks = random.int(0, 8); ticks--;) await Promise.resolve()
  }

  async function rest() {
    for (await settle(); open.length; await settle().then(expectOwnData)) answer()
    expect([...unsettled], said()).toEqual([])
    expect(app.text(), said()).not.toMatch(/skeleton|"loading":true/)
    for (const { name, asked, failed } of shown()) {
      if (!failed)
        expect(asked, `${name}, ${said()}`).toBeGreaterThanOrEqual(invalidated[name] ?? 0)
    }
    const names = app.vm.$route.matched.flatMap(({ meta }) => meta.names ?? [])
    if (!data.error)
      expect(
        shown().map(({ name }) => name),
        said(),
      ).toEqual(names)
    else if (!app.url().startsWith('/bare')) expect(app.text(), said()).toContain('problem')
  }
  await rest()
  const hadError = !!data.error

  // Whatever went wrong, one more try shows the whole page.
  backend.isHealthy = true
  invalidate()
  await rest()
  expect([data.error, shown().filter(({ failed }) => failed)], said()).toEqual([undefined, []])
  app.unmount()
  return hadError
}

describe.each(apis)('loaders in a race, %s API', (_, startApp) => {
  it('shows only a route’s own data, and comes to rest', { timeout: SEEDS * 300 }, async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
    const endings = new Set()
    for (let seed = 1; seed <= SEEDS; seed++) endings.add(await play(startApp, seed))
    expect(endings).toEqual(new Set([true, false]))
    expect(takeWarnings().filter((text) => !text.includes('NO_ERROR_VIEW'))).toEqual([])
  })
})
