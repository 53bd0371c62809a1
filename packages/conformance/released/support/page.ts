/** Loads the package into a page, in each of the forms in which it is published. */
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { JSDOM, VirtualConsole } from 'jsdom'
import { rolldown } from 'rolldown'
import { vueFolder, type VueVersion } from '../../package/support/project'

export type Form = 'ESM' | 'CommonJS' | 'script tag'

export const read = (path: string): string => readFileSync(path, 'utf8')

/** A script that sets the global `entries`: each entry by its subpath, and the first as `main`. */
export async function packageScript(project: string, form: Form, vue: VueVersion): Promise<string> {
  if (form === 'script tag') {
    const file = join(project, 'node_modules/vue-switchyard/dist/vue-switchyard.global.js')
    return `${read(file)};window.entries = { main: VueRouter }`
  }
  const subpaths = {
    main: vue === '2.6' ? '/vue2' : '',
    core: '/core',
    legacy: '/legacy',
    ...(vue !== '2.6' && { composables: '/composables', vue2: '/vue2' }),
  }
  const imports = Object.entries(subpaths).map(([name, subpath]) =>
    form === 'ESM'
      ? `import * as ${name} from 'vue-switchyard${subpath}'`
      : `const ${name} = require('vue-switchyard${subpath}')`,
  )
  const input = join(project, form === 'ESM' ? 'entries.mjs' : 'entries.cjs')
  writeFileSync(input, `${imports.join('\n')}\nwindow.entries = { ${Object.keys(subpaths)} }`)
  const build = await rolldown({
    input,
    external: ['vue'],
    logLevel: 'silent',
    transform: { define: { 'process.env.NODE_ENV': "'production'" } },
  })
  const { output } = await build.generate({ format: 'cjs' })
  await build.close()
  return `((require) => {${output[0].code}\n})(() => Vue)`
}

export const vueScript = (vue: VueVersion): string =>
  read(join(vueFolder(vue), vue === '3' ? 'dist/vue.global.prod.js' : 'dist/vue.min.js'))

/** An empty tab. What its scripts throw or log as an error goes to `errors`. */
export function openTab(url = 'http://localhost/') {
  const errors: string[] = []
  const virtualConsole = new VirtualConsole()
  for (const kind of ['error', 'jsdomError']) {
    virtualConsole.on(kind, (error) => errors.push(error?.stack ?? `${error}`))
  }
  const options = { url, virtualConsole, runScripts: 'outside-only', pretendToBeVisual: true }
  return { window: new JSDOM('<!doctype html><title>Start</title>', options).window, errors }
}
