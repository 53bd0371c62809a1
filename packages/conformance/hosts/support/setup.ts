import { mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { TestProject } from 'vitest/node'
import { checkout, run } from '../../package/support/run'

declare module 'vitest' {
  interface ProvidedContext {
    /** Where apps are installed: outside the checkout, so that they see none of its packages. */
    hostsFolder: string
    tarball: string
  }
}

/** Packs what is built, once for all hosts. With `HOSTS_DIR` set, the apps stay there afterwards. */
export default async function setup(project: TestProject) {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'switchyard-hosts-')))
  await run(checkout, 'npm', ['pack', '--ignore-scripts', '--pack-destination', scratch])
  project.provide('tarball', join(scratch, readdirSync(scratch)[0]))

  const folder = process.env.HOSTS_DIR || scratch
  mkdirSync(folder, { recursive: true })
  project.provide('hostsFolder', realpathSync(folder))
  return () => rmSync(scratch, { recursive: true, force: true })
}
