import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { checkout, run } from '../../package/support/run'
import { fileOf, isScript, isTest, samplesOf } from './pages'
import { writeScripts } from './scripts'

/** Runs the samples that import Vitest, as a reader would. Rejects if one fails. */
export async function runTests(project: string, markdown: string) {
  const samples = samplesOf(markdown).filter(isScript)
  const { folder } = writeScripts(project, samples)
  const test = { environment: 'jsdom', include: samples.filter(isTest).map(fileOf), maxWorkers: 1 }
  writeFileSync(join(folder, 'vitest.config.js'), `export default ${JSON.stringify({ test })}`)
  const vitest = join(checkout, 'node_modules/vitest/vitest.mjs')
  return run(folder, process.execPath, [vitest, 'run', '--no-isolate'], { NO_COLOR: '1' })
}
