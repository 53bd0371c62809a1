import { readdirSync } from 'node:fs'
import type { VueVersion } from '../../package/support/project'
import { type Form, openTab, packageScript, read, vueScript } from './page'
import { fixture } from './project'

/** Each form on Vue 3, and each Vue 2 in two of them. */
export const RUNS: [Form, VueVersion][] = [
  ['ESM', '3'],
  ['CommonJS', '3'],
  ['script tag', '3'],
  ['ESM', '2.7'],
  ['script tag', '2.7'],
  ['CommonJS', '2.6'],
  ['script tag', '2.6'],
]

/** What each program saw, in a tab of its own. One that needs an absent entry is left out. */
export async function runPrograms(project: string, form: Form, vue: VueVersion) {
  const scripts = [
    vueScript(vue),
    await packageScript(project, form, vue),
    read(fixture('host.js')),
  ]
  const results: Record<string, any> = {}
  for (const file of readdirSync(fixture('programs'))) {
    const { window, errors } = openTab()
    try {
      for (const script of scripts) window.eval(script)
      const seen = await window.eval(read(fixture(`programs/${file}`)))
      if (errors.length) throw new Error(`${file} logged:\n${errors.join('\n')}`)
      if (seen) results[file.replace('.js', '')] = JSON.parse(JSON.stringify(seen))
    } finally {
      window.close()
    }
  }
  const { names, ...others } = results
  return { names: names as Record<string, string>, results: others }
}
