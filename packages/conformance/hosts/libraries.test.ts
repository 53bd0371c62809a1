import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { checkout } from '../package/support/run'
import { installHost } from './support'

const vitest = join(checkout, 'node_modules/vitest/vitest.mjs')

test.for(['vue2', 'vue3'])('the libraries for %s pass their tests', async (name) => {
  const host = await installHost(`libraries/${name}`)
  const support = join(host.folder, '../support')
  cpSync(join(import.meta.dirname, 'libraries/support'), support, { recursive: true })

  const report = await host.run(
    `node "${vitest}" run --root . --config ../support/vitest.config.mjs`,
  )
  expect(report).toMatch(/Tests +\d+ passed \(/)
})
