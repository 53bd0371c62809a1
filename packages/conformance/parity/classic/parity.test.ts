import { describe, expect, test } from 'vitest'
import { compare, type Result, seeds } from '../support/runner'
import { oracle, oursOnVue2, oursOnVue3 } from './subjects'
import { journeys, lookups } from './suites'

/** Agreement means little if the steps were dull or excused, so that is checked too. */
function expectParity({ difference, played, compared, reached }: Result, outcomes: string[]) {
  if (difference) expect.fail(difference)
  if (process.env.PARITY_SEEDS) return console.log({ played, compared, reached })
  expect(outcomes.filter((outcome) => !(reached[outcome] >= 3))).toEqual([])
  expect(compared / played).toBeGreaterThan(0.6)
}

describe('the classic API agrees with vue-router 3.6.5', () => {
  test('on random tables and locations', async () => {
    expectParity(await compare(lookups, oracle, oursOnVue2, seeds(300)), [
      ...['getRoutes', 'no match', 'nested', 'by name', 'params only', 'relative', 'hash'],
      ...['redirect', 'redirect loop', 'alias', 'wildcard', 'repeated query key'],
      ...['several params', 'absent param', 'encoded param'],
    ])
  })

  test.each([
    ['2.7', oursOnVue2],
    ['3', oursOnVue3],
  ])('on random guarded journeys, with Vue %s', async (_version, ours) => {
    expectParity(await compare(journeys, oracle, ours, seeds(150)), [
      ...['hash', 'history', 'abstract', 'push', 'replace', 'go', 'click', 'add'],
      ...['beforeEach', 'beforeEnter', 'beforeResolve', 'enter callback'],
      ...['beforeRouteEnter', 'beforeRouteUpdate', 'beforeRouteLeave'],
      ...['answered soon', 'answered late', 'overtaking'],
      ...['arrived', 'aborted', 'redirected', 'cancelled', 'duplicated', 'error'],
      ...['resolved', 'rejected', 'onComplete', 'onAbort', 'ready', 'not ready', 'onError'],
      ...['promise', 'module', 'callback', 'late', 'fails once'].map((kind) => `lazy: ${kind}`),
      ...['active link', 'exact link'],
    ])
  })
})
