import { cpSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { vueFolder, type VueVersion } from '../../package/support/project'

/** A temporary project with one Vue, and what the built checkout `from` would publish. */
export function projectWith(from: string, vue: VueVersion): string {
  const project = realpathSync(mkdtempSync(join(tmpdir(), 'switchyard-released-')))
  const modules = join(project, 'node_modules')
  for (const part of ['dist', 'package.json', 'vue2', 'composables', 'core', 'legacy']) {
    cpSync(join(from, part), join(modules, 'vue-switchyard', part), { recursive: true })
  }
  symlinkSync(vueFolder(vue), join(modules, 'vue'), 'junction')
  const { dependencies } = JSON.parse(readFileSync(join(from, 'package.json'), 'utf8'))
  for (const name of Object.keys(dependencies)) {
    mkdirSync(dirname(join(modules, name)), { recursive: true })
    symlinkSync(realpathSync(join(from, 'node_modules', name)), join(modules, name), 'junction')
  }
  return project
}

export const fixture = (name: string): string => join(import.meta.dirname, '../fixtures', name)
