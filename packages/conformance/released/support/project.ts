import { cpSync, mkdtempSync, realpathSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { vueFolder, type VueVersion } from '../../package/support/project'
import { checkout } from '../../package/support/run'

/** A temporary project with one Vue, and what the built checkout `from` would publish. */
export function projectWith(from: string, vue: VueVersion): string {
  const project = realpathSync(mkdtempSync(join(tmpdir(), 'switchyard-released-')))
  const modules = join(project, 'node_modules')
  for (const part of ['dist', 'package.json', 'vue2', 'composables', 'core', 'legacy']) {
    cpSync(join(from, part), join(modules, 'vue-switchyard', part), { recursive: true })
  }
  symlinkSync(vueFolder(vue), join(modules, 'vue'), 'junction')
  const dependency = realpathSync(join(checkout, 'node_modules/path-to-regexp'))
  symlinkSync(dependency, join(modules, 'path-to-regexp'), 'junction')
  return project
}

export const fixture = (name: string): string => join(import.meta.dirname, '../fixtures', name)
