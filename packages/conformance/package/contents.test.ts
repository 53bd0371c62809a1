import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core'
import { parse } from 'acorn'
import { publint } from 'publint'
import { expect, inject, test } from 'vitest'
import { linksOf } from '../docs/support/links'
import { pages } from '../docs/support/pages'

const folder = join(inject('installed'), 'node_modules/vue-switchyard')
const read = (...path: string[]) => readFileSync(join(folder, ...path), 'utf8')
const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
const manifest = JSON.parse(read('package.json'))
// The entries that an app's code imports. Those of the build plugin run only in a recent Node.
const entries = Object.keys(manifest.exports).filter((path) =>
  manifest.exports[path].import?.default.startsWith('./dist/esm/'),
)

test('publint has nothing to say', async () => {
  const { messages } = await publint({ pkgDir: folder, pack: false, strict: true })
  expect(messages).toEqual([])
})

test('are-the-types-wrong finds no problem', async () => {
  const tarball = createPackageFromTarballData(new Uint8Array(readFileSync(inject('tarball'))))
  expect(await checkPackage(tarball, { entrypoints: entries })).toMatchObject({ problems: [] })
})

test('has one dependency and runs nothing when installed from a registry', () => {
  expect(Object.keys(manifest.dependencies)).toEqual(['@vue/devtools-api'])
  expect(Object.keys(manifest.scripts).filter((name) => name.endsWith('install'))).toEqual([])
})

test('has the manual, and all that it links to but the playground', () => {
  const targets = pages.flatMap((page) =>
    linksOf(read(page)).map((link) => join(dirname(page), link.split('#')[0])),
  )
  const missing = targets.filter((target) => !existsSync(join(folder, target)))
  expect(missing.filter((target) => !target.includes('playground'))).toEqual([])
})

test('has no syntax later than ES2019, the last that webpack 4 parses', () => {
  const scripts = files.filter((file) => file.endsWith('.js'))
  expect(scripts.length).toBeGreaterThan(entries.length)
  for (const file of scripts) {
    const sourceType = /^dist.esm/.test(file) ? 'module' : 'script'
    expect(() => parse(read(file), { ecmaVersion: 2019, sourceType }), file).not.toThrow()
  }
})

test('its code keeps no name that only the workspace knows', () => {
  const built = files.filter((file) => /\.[jt]s$/.test(file))
  const code = (file: string) => read(file).replace(/\/\*\*.*?\*\//gs, '')
  expect(built.filter((file) => /__DEV__|__VERSION__|@switchyard\//.test(code(file)))).toEqual([])
})

test.for(entries)('%s resolves to the same files without the exports map', (entry) => {
  const { import: esm, require: cjs } = manifest.exports[entry]
  const fields = JSON.parse(read(entry, 'package.json'))
  expect(join(folder, entry, fields.module)).toBe(join(folder, esm.default))
  expect(join(folder, entry, fields.types)).toBe(join(folder, cjs.types))
  // Node too ignores the map when given a folder's path.
  expect(createRequire(import.meta.url).resolve(join(folder, entry))).toBe(
    join(folder, cjs.default),
  )
})
