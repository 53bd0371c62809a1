import { describe, expect, test } from 'vitest'
import { seeds } from '../support/runner'
import { bundle, type Subject, VUE_2, VUE_3 } from './subjects'
import { compareTrees, wrongOnOracle } from './suite'

describe.each([
  ['3', VUE_3, 'vue-router 5', 'modern'],
  ['2.7', VUE_2, 'vue-router 3', 'classic'],
] as const)('random component trees on Vue %s', async (_version, vue, theirs, theirApi) => {
  const oracle: Subject = { bundle: await bundle(theirs, vue), api: theirApi }
  const ours = await bundle('ours', vue)

  const list = seeds(20)
  /** Vue has faults of its own in some nestings. Agreement counts only if those are few. */
  const few = Math.ceil(list.length * 0.15)

  test(`the model is true to ${theirs}`, async () => {
    const wrong = await wrongOnOracle(oracle, list)
    if (process.env.PARITY_SEEDS) console.log(`${wrong.length} of ${list.length} are wrong`)
    expect(wrong.length).toBeLessThanOrEqual(few)
  })

  test.each([
    ['the modern API', { api: 'modern' }],
    ['the classic API', { api: 'classic' }],
    ['pageCache', { api: theirApi, pageCache: true }],
  ] as const)('show the right pages and links with %s', async (_name, variant) => {
    // On Vue 2 an API installs itself on the constructor.
    ours.discard()
    const subject = { ...variant, bundle: ours }
    const { failures, excused, reached } = await compareTrees(oracle, subject, list)
    if (process.env.PARITY_SEEDS) console.log({ excused: excused.length, reached })
    if (failures.length) expect.fail(failures.join('\n\n'))
    expect(excused.length).toBeLessThanOrEqual(few)
    if (process.env.PARITY_SEEDS) return
    const kinds = ['push', 'back', 'toggle', 'unfinished']
    expect(kinds.filter((kind) => !(reached[kind] >= 3))).toEqual([])
  })
})
