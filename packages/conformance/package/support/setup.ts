import { mkdtempSync, readdirSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { TestProject } from 'vitest/node'
import { install } from './project'
import { checkout, run } from './run'

declare module 'vitest' {
  interface ProvidedContext {
    /** A folder outside the checkout, removed after the tests. */
    scratch: string
    /** What `npm pack` built. */
    tarball: string
    /** A project with the tarball installed as `vue-switchyard` and as `vue-router`, and no Vue. */
    installed: string
  }
}

export default async function setup(project: TestProject) {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'switchyard-')))
  await run(checkout, 'npm', ['pack', '--pack-destination', scratch])
  const tarball = join(scratch, readdirSync(scratch)[0])
  const installed = await install(scratch, {
    'vue-switchyard': `file:${tarball}`,
    'vue-router': `file:${tarball}`,
  })

  project.provide('scratch', scratch)
  project.provide('tarball', tarball)
  project.provide('installed', installed)
  return () => rmSync(scratch, { recursive: true, force: true })
}
