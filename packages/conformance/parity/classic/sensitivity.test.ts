import { describe, expect, test } from 'vitest'
import { compare } from '../support/runner'
import { OracleRouter } from './oracle'
import { oracle } from './subjects'
import { journeys, lookups } from './suites'

const SEEDS = Array.from({ length: 200 }, (_, index) => index + 1)

/** The oracle with one small fault: `routes` rewrites each route, `patch` changes the router. */
function faulty({ routes = (route) => route, patch = () => {} }: any) {
  const rewrite = (list) =>
    list?.map((route) => routes({ ...route, children: rewrite(route.children) }))
  class Router extends OracleRouter {
    constructor(options) {
      super({ ...options, routes: rewrite(options.routes) })
      patch(this)
    }
  }
  return { ...oracle, Router }
}

const wrap = (method, change) => (router) => {
  router[method] = change(router[method].bind(router), router)
}

const LOOKUP_FAULTS = {
  'ignores caseSensitive': { routes: (route) => ({ ...route, caseSensitive: undefined }) },
  'ignores pathToRegexpOptions': { routes: (route) => ({ ...route, pathToRegexpOptions: {} }) },
  'lets a repeated param be absent': {
    routes: (route) => ({ ...route, path: route.path.replace(/\+$/, '*') }),
  },
  'ignores append': { patch: wrap('resolve', (resolve) => (to, from) => resolve(to, from)) },
  'leaves the base out of hrefs': { patch: (router) => (router.history.base = '') },
}

const JOURNEY_FAULTS = {
  'runs beforeResolve too early': { patch: (router) => (router.beforeResolve = router.beforeEach) },
  'skips beforeEnter': { routes: (route) => ({ ...route, beforeEnter: undefined }) },
  'passes no props': { routes: (route) => ({ ...route, props: undefined }) },
  'pushes when asked to replace': { patch: (router) => (router.replace = router.push) },
  'never calls onError': { patch: (router) => (router.onError = () => {}) },
  'ignores linkActiveClass': { patch: (router) => delete router.options.linkActiveClass },
  'calls afterEach a microtask late': {
    patch: wrap(
      'afterEach',
      (afterEach) => (hook) => afterEach((to, from) => queueMicrotask(() => hook(to, from))),
    ),
  },
}

describe.each([
  ['lookups', lookups, LOOKUP_FAULTS],
  ['journeys', journeys, JOURNEY_FAULTS],
])('the comparison of %s', (_name, suite: any, faults) => {
  test('finds no difference between the oracle and itself', async () => {
    const { difference, compared } = await compare(suite, oracle, faulty({}), SEEDS.slice(0, 15))
    expect(difference).toBeUndefined()
    expect(compared).toBeGreaterThan(50)
  })

  test.each(Object.entries(faults))('catches a router that %s', async (_fault, fault) => {
    const { difference } = await compare(suite, oracle, faulty(fault), SEEDS, { shrinking: false })
    expect(difference).toMatch(/^Seed \d+ differs at steps/)
  })
})

test('a difference is reported with the smallest scenario that shows it', async () => {
  const { difference } = await compare(
    lookups,
    oracle,
    faulty(LOOKUP_FAULTS['ignores append']),
    SEEDS,
  )
  expect(difference).toContain('routes: []')
  expect(difference.match(/\bto:/g)).toHaveLength(1)
})
