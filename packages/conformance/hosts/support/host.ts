import { cpSync, mkdirSync, readFileSync, rmSync } from 'node:fs'
import { basename, join } from 'node:path'
import { expect, inject } from 'vitest'
import { findNode } from './node'
import { recipeFor } from './recipe'
import { shellIn, type Shell } from './shell'

export interface Host extends Shell {
  /** The copy of the app. */
  folder: string
}

export interface HostOptions {
  /** The lowest major version of Node that the app runs on. */
  node?: number
}

/** A work folder that holds only the tarball. */
export function emptyHost(name: string, { node }: HostOptions = {}): Host {
  const folder = join(inject('hostsFolder'), name)
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder, { recursive: true })
  cpSync(inject('tarball'), join(folder, basename(inject('tarball'))))
  const shell = shellIn(folder, findNode(node))
  const thrifty = { npm_config_prefer_offline: 'true', npm_config_audit: 'false' }
  return { ...shell, folder, run: (command, env) => shell.run(command, { ...thrifty, ...env }) }
}

/** Copies the app in `hosts/<name>` to a work folder, with the tarball beside its manifest. */
export function copyHost(name: string, options?: HostOptions): Host {
  const host = emptyHost(name, options)
  cpSync(join(import.meta.dirname, '..', name), host.folder, { recursive: true })
  return host
}

/** Follows the manual's recipe for npm, then installs again from the lockfile alone. */
export async function switchRouter(host: Host) {
  await host.run(`set -e\n${recipeFor('npm')}`)
  await host.run('npm ci')

  const { packages } = JSON.parse(readFileSync(join(host.folder, 'package-lock.json'), 'utf8'))
  const routers = Object.keys(packages).filter((path) => path.endsWith('node_modules/vue-router'))
  expect(routers.map((path) => [path, packages[path].name])).toEqual([
    ['node_modules/vue-router', 'vue-switchyard'],
  ])
}

/** A copy of an app, installed with this package as its only `vue-router`. */
export async function installHost(name: string, options?: HostOptions): Promise<Host> {
  const host = copyHost(name, options)
  await switchRouter(host)
  return host
}
