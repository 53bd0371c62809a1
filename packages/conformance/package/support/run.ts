import { execFile } from 'node:child_process'
import { resolve } from 'node:path'
import { promisify } from 'node:util'

export const checkout = resolve(import.meta.dirname, '../../../..')

// What npm and Vitest tell their children would make this unlike a user's shell.
const inherited = /^(npm_(package|lifecycle|config_local_prefix)|NODE_(ENV|PATH)$|GIT_(DIR|INDEX))/
const shell = Object.fromEntries(Object.entries(process.env).filter(([k]) => !inherited.test(k)))

export function run(cwd: string, command: string, args: string[], env = {}) {
  return promisify(execFile)(command, args, { cwd, env: { ...shell, ...env } })
}
