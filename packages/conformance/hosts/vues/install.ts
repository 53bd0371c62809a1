import { execSync } from 'node:child_process'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

/** Installs the Vue builds from the lockfile, unless that has been done. */
export default function install(): void {
  const cwd = import.meta.dirname
  const lockfile = readFileSync(join(cwd, 'package-lock.json'), 'utf8')
  const installed = join(cwd, 'node_modules/.installed-lockfile')
  if (existsSync(installed) && readFileSync(installed, 'utf8') === lockfile) return
  execSync('npm ci --prefer-offline --no-audit --no-fund', { cwd })
  writeFileSync(installed, lockfile)
}
