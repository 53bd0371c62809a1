import { describe, expect, test } from 'vitest'
import { Random } from '../parity/support/random'
import { createServer } from './support/server'

const Page = { render: () => null }
const WORDS = ['a', 'b', 'c']
const NAMES = ['one', 'two', 'three', 'four', 'five', 'six', 'seven', 'eight']

function randomRoute(random: Random, taken: string[] = [], depth = 0) {
  const path = (): string =>
    (depth && random.chance(0.9) ? '' : '/') + random.pick([...WORDS, `:p${depth}`, 'a/b', 'B'])
  const name = random.pick(NAMES.filter((name) => !taken.includes(name)))
  return {
    path: path(),
    component: Page,
    meta: { id: random.int(0, 1e6) },
    ...random.maybe(0.6, () => ({ name })),
    ...random.maybe(0.25, () => ({ alias: [path()] })),
    ...random.maybe(depth < 2 ? 0.5 : 0, () => ({
      children: random.list(1, 3, () => randomRoute(random, [...taken, name], depth + 1)),
    })),
  }
}

const flatten = (routes) => routes.flatMap((route) => [route, ...flatten(route.children ?? [])])

function edit(random: Random, routes) {
  const route = random.pick<any>(flatten(routes))
  random.pick([
    () => routes.push(randomRoute(random)),
    () => routes.reverse(),
    () => route.children?.pop(),
    () => route.alias?.push('/c/c'),
    () => (route.path += '/c'),
    () => (route.meta = { id: -1 }),
    () => delete route.name,
    () => Object.assign(route, { sensitive: true, caseSensitive: true }),
  ])()
}

// From the second router on, those that a server makes from one array share work.
describe.for(['classic', 'modern'] as const)('routers of the %s API from one array', (api) => {
  const { Switchyard, takeWarnings } = createServer(['3', api])
  const create = (routes, options = {}) =>
    api === 'classic'
      ? new Switchyard({ mode: 'abstract', routes })
      : Switchyard.createRouter({ history: Switchyard.createMemoryHistory(), routes, ...options })
  const resolve = (router, to) => router.resolve(to).route ?? router.resolve(to)

  /** One thing that an app may do to a router, and what it sees. */
  function randomStep(random: Random) {
    const url = '/' + random.list(1, 3, () => random.pick([...WORDS, 'B'])).join('/')
    const name = random.pick(NAMES)
    const added = randomRoute(random, [name], 1)
    const outline = ({ path, name, meta }) => [path, name, meta.id]
    const look = (to) => (router) => {
      const route = resolve(router, to)
      return [route.fullPath, route.params, route.matched.map(outline)]
    }
    return random.weighted<(router) => unknown>(
      [12, () => look(url)],
      [6, () => look({ name, params: { p0: 'x', p1: 'y', p2: 'z' } })],
      [1, () => (router) => void router.addRoute(name, added)],
      [1, () => (router) => router.removeRoute(name)],
      [1, () => (router) => router.getRoutes().map(outline)],
    )
  }

  function outcome(step, router) {
    try {
      return step(router)
    } catch (error) {
      if (!error.code) throw error
      return error.code
    }
  }

  test('each acts as a router that has the routes to itself, whenever the app edits them', () => {
    let matches = 0
    for (let seed = 1; seed <= 80; seed++) {
      const random = new Random(seed)
      const routes = random.list(2, 5, () => randomRoute(random))
      const pairs = []
      for (let request = 0; request < 6; request++) {
        const options = { sensitive: random.chance(0.1) }
        pairs.push([create(routes, options), create([...routes], options)])
        if (random.chance(0.3)) edit(random, routes)
      }
      for (let count = 0; count < 60; count++) {
        const [step, [shared, alone]] = [randomStep(random), random.pick(pairs)]
        const expected = outcome(step, alone)
        expect(outcome(step, shared), `seed ${seed}`).toEqual(expected)
        if (expected?.[2]?.length) matches++
      }
    }
    expect(matches).toBeGreaterThan(1000)
    takeWarnings()
  })

  test('each has records of its own, which stay when it changes its routes', () => {
    const routes = [{ path: '/a', name: 'a', component: Page }]
    const routers = [create(routes), create(routes), create(routes), create(routes)]
    const records = routers.map((router) => resolve(router, '/a').matched[0])
    for (const field of ['instances', 'components', 'meta']) {
      expect(new Set(records.map((record) => record[field])).size).toBe(4)
    }
    routers[3].addRoute('a', { path: 'b', component: Page })
    expect(resolve(routers[3], '/a/b').matched[0]).toBe(records[3])
    expect(resolve(routers[2], '/a/b').matched).toEqual([])
    takeWarnings()
  })

  test('a route that has become bad is refused', () => {
    const routes = [{ path: '/a', children: [{ path: 'b', component: Page }] }]
    for (let request = 0; request < 3; request++) create(routes)
    routes[0].children[0].path = undefined
    expect(() => create(routes)).toThrow('BAD_ROUTE')
  })
})
