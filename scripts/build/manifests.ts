import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { entries, script, type Entry } from './entries'
import { facadeOf, root, toJson, write } from './files'
import { forwardExports } from './forwards'

/** Published too, for readers who have no clone: the pages, and the server files that they link to. */
const MANUAL = ['docs/*.md', 'deploy/*.conf', 'deploy/express.mjs']

/** Marks the CommonJS folder as such. Bundlers read `sideEffects` from the nearest manifest. */
export function markCommonJs(dist: string): void {
  write(join(dist, 'cjs/package.json'), toJson({ type: 'commonjs', sideEffects: false }))
}

/** Makes every entry resolve: through `exports`, and through a folder for tools that ignore it. */
export function writeManifests(): void {
  const subpaths = entries.filter((entry) => entry.subpath)
  for (const entry of subpaths) {
    const { import: esm, require: cjs } = conditions(entry, '..')
    const fields = { main: cjs.default, module: esm.default, types: cjs.types, sideEffects: false }
    write(join(root, entry.subpath, 'package.json'), toJson(fields))
  }

  const path = join(root, 'package.json')
  const before = JSON.parse(readFileSync(path, 'utf8'))
  const after = {
    ...before,
    exports: {
      ...Object.fromEntries(
        entries.map((entry) => [
          entry.subpath ? `./${entry.subpath}` : '.',
          conditions(entry, '.'),
        ]),
      ),
      ...forwardExports(),
      [`./dist/${script.file}`]: `./dist/${script.file}`,
      './package.json': './package.json',
    },
    files: ['dist', ...MANUAL, ...subpaths.map((entry) => `${entry.subpath}/package.json`)],
  }
  if (toJson(after) !== toJson(before)) write(path, toJson(after))
}

type Conditions = Record<'import' | 'require', { types: string; default: string }>

function conditions(entry: Entry, base: string): Conditions {
  const esm = `${base}/dist/esm/${facadeOf(entry)}`
  const cjs = `${base}/dist/cjs/${facadeOf(entry)}`
  return {
    import: { types: `${esm}.d.ts`, default: `${esm}.js` },
    require: { types: `${cjs}.d.ts`, default: `${cjs}.js` },
  }
}
