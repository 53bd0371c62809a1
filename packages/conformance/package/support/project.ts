import { cpSync, mkdtempSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { checkout, run } from './run'

export type VueVersion = '2.6' | '2.7' | '3'

export function vueFolder(version: VueVersion) {
  return realpathSync(join(checkout, 'node_modules', version === '3' ? 'vue' : `vue${version}`))
}

/** Makes a project in `parent` and has npm install its dependencies. */
export async function install(parent: string, dependencies: Record<string, string>) {
  const project = mkdtempSync(join(parent, 'project-'))
  writeFileSync(join(project, 'package.json'), JSON.stringify({ private: true, dependencies }))
  await run(project, 'npm', ['install', '--prefer-offline', '--no-audit', '--no-fund'])
  return project
}

/** A copy of a project with Vue linked in, which is far quicker than another install. */
export function withVue(project: string, version: VueVersion) {
  const copy = mkdtempSync(`${project}-vue${version}-`)
  cpSync(project, copy, { recursive: true })
  symlinkSync(vueFolder(version), join(copy, 'node_modules/vue'), 'junction')
  return copy
}
