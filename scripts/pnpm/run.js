/**
 * Runs the pinned pnpm with this script's arguments, and has npm install it first if need be.
 * It is JavaScript with no dependencies, because on a fresh clone nothing is installed yet.
 */
import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

const here = import.meta.dirname
const pnpm = join(here, 'node_modules/pnpm')

/** @param {string} folder */
function manifestIn(folder) {
  const file = join(folder, 'package.json')
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined
}

/** @param {import('node:child_process').SpawnSyncReturns<unknown>} result */
function exitIfFailed({ error, status }) {
  if (error) throw error
  if (status !== 0) process.exit(status ?? 1)
}

if (manifestIn(pnpm)?.version !== manifestIn(here).dependencies.pnpm) {
  // Through a shell, since npm is a batch file on Windows.
  const install = 'npm ci --prefix . --no-audit --no-fund'
  exitIfFailed(spawnSync(install, { cwd: here, shell: true, stdio: 'inherit' }))
}

const command = [join(pnpm, 'bin/pnpm.cjs'), ...process.argv.slice(2)]
exitIfFailed(spawnSync(process.execPath, command, { stdio: 'inherit' }))
