import { cpSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { run } from './run'

export const fixtures = join(import.meta.dirname, '../fixtures')

/** What `fixtures/journey.cjs` sees when the router works. */
export const expectedJourney = [
  { hash: '#/', page: 'Home', href: '#/users/7?tab=posts', current: null },
  { hash: '#/users/7?tab=posts', page: 'User 7', href: '#/users/7?tab=posts', current: 'page' },
]

/** Runs an app in its own Node process, where only the project's `node_modules` can be seen. */
export async function routeIn(project: string, format: 'import' | 'require', specifier: string) {
  cpSync(fixtures, project, { recursive: true })
  const jsdom = createRequire(import.meta.url).resolve('jsdom')
  const { stdout, stderr } = await run(project, 'node', ['app.mjs', format, specifier, jsdom])
  return { journey: JSON.parse(stdout), warnings: stderr }
}

/** Evaluates an expression in a project, with `require`, and gives its value and what it logged. */
export async function evaluate(project: string, expression: string, env = {}) {
  const code = `Promise.resolve(${expression}).then((v) => console.log(JSON.stringify(v)))`
  const { stdout, stderr } = await run(project, 'node', ['-e', code], env)
  return { value: JSON.parse(stdout), warnings: stderr }
}
