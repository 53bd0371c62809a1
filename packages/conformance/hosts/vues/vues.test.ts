// A Vitest project cannot hold projects of its own, so each Vue build gets a run of its own.
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { checkout, run } from '../../package/support/run'
import { builds } from './builds'

const vitest = join(checkout, 'node_modules/vitest/vitest.mjs')
const config = join(import.meta.dirname, 'matrix.config.ts')

test.each(builds)('the suites pass on $name', async ({ name }) => {
  const args = [vitest, 'run', '--config', config, '--project', name, '--project', `${name} trees`]
  const { stdout } = await run(checkout, process.execPath, args, { NO_COLOR: '1' }).catch((error) =>
    expect.fail(`${error.stdout}\n${error.stderr}`),
  )
  expect(Number(/Tests +(\d+) passed/.exec(stdout)?.[1])).toBeGreaterThan(200)
})
