import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll } from 'vitest'
import { vueFolder, type VueVersion } from '../../package/support/project'
import { checkout } from '../../package/support/run'

/**
 * A project with one Vue and the built package, also under the name `vue-router`. It lies inside
 * the workspace, so every other package resolves as it does for the tests. Call it outside a test.
 */
export function sandbox(version: VueVersion) {
  const parent = join(checkout, 'packages/conformance/.cache')
  mkdirSync(parent, { recursive: true })
  const project = mkdtempSync(join(parent, `vue${version}-`))
  afterAll(() => rmSync(project, { recursive: true, force: true }))

  const installed = join(project, 'node_modules/vue-switchyard')
  for (const part of ['dist', 'package.json']) {
    cpSync(join(checkout, part), join(installed, part), { recursive: true })
  }
  symlinkSync(installed, join(project, 'node_modules/vue-router'), 'junction')
  symlinkSync(vueFolder(version), join(project, 'node_modules/vue'), 'junction')
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }')
  return project
}
