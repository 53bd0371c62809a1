import { describe, expect, test } from 'vitest'
import { compare, type Result, seeds } from '../support/runner'
import { journeys } from './journeys'
import { lookups } from './lookups'
import { oracle, oursOnVue2, oursOnVue3 } from './subjects'

/** Agreement counts only if most steps were compared, and each kind of step came up. */
function expectAgreement(result: Result, kinds: string[]) {
  if (result.difference) expect.fail(result.difference)
  if (process.env.PARITY_SEEDS) return console.log(result)
  expect(kinds.filter((kind) => !(result.reached[kind] >= 3))).toEqual([])
  expect(result.compared / result.played).toBeGreaterThan(0.7)
}

describe('the modern API agrees with vue-router 5.7.6', () => {
  test('on random tables and locations', async () => {
    expectAgreement(await compare(lookups, oracle, oursOnVue3, seeds(400)), [
      ...['scores', 'changed', 'bad route', 'absolute', 'relative', 'by name', 'by path'],
      ...['params only', 'staying', 'throws', 'no match', 'nested', 'alias'],
      ...['array param', 'several params'],
    ])
  })

  test.each([
    ['3', oursOnVue3],
    ['2.7', oursOnVue2],
  ])('on random guarded journeys, with Vue %s', async (_version, ours) => {
    expectAgreement(await compare(journeys, oracle, ours, seeds(120)), [
      ...['memory', 'web', 'hash', 'push', 'replace', 'go', 'click', 'add', 'remove', 'lazy'],
      ...['beforeEach', 'beforeEnter', 'beforeResolve', 'guard redirect', 'redirected'],
      ...['beforeRouteEnter', 'beforeRouteUpdate', 'beforeRouteLeave'],
      ...['arrived', 'aborted', 'cancelled', 'duplicated', 'error', 'active link', 'exact link'],
    ])
  })
})
