import { expect, test } from 'vitest'
import { seeds } from '../../parity/support/runner'
import '../../parity/support/setup'
import { bundle } from '../../parity/trees/subjects'
import { compareTrees } from '../../parity/trees/suite'

const vue = process.env.VUE_FOLDER!
const oracle = { bundle: await bundle('vue-router 5', vue), api: 'modern' } as const
const ours = await bundle('ours', vue)

test.each([
  ['the modern API', { api: 'modern' }],
  ['the classic API and pageCache', { api: 'classic', pageCache: true }],
] as const)('random component trees show the right pages with %s', async (_name, variant) => {
  const list = seeds(20)
  const { failures, excused } = await compareTrees(oracle, { ...variant, bundle: ours }, list)
  if (failures.length) expect.fail(failures.join('\n\n'))
  expect(excused.length).toBeLessThan(list.length / 2)
})
