import { JSDOM, ResourceLoader, VirtualConsole } from 'jsdom'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { basename, join, relative, sep } from 'node:path'
import { promisify } from 'node:util'
import { beforeAll, expect, onTestFinished, test, vi } from 'vitest'
import { vueFolder, type VueVersion } from '../package/support/project'
import { installHost, type Host } from './support'

let host: Host
beforeAll(async () => {
  host = await installHost('webpack4')
})

/** Builds the app with no loader, so webpack 4's own resolver and parser meet our files. */
async function build(
  vue: VueVersion,
  entry: string,
  mode: string,
  app = 'main',
  { minimize = false, define = {} } = {},
) {
  const path = mkdtempSync(join(tmpdir(), 'switchyard-webpack-'))
  onTestFinished(() => rmSync(path, { recursive: true }))
  const webpack = createRequire(join(host.folder, 'package.json'))('webpack')
  const stats = await promisify(webpack)({
    mode,
    context: host.folder,
    entry: `./app/${app}.js`,
    output: { path, publicPath: '/' },
    resolve: { alias: { vue$: vueFolder(vue), 'vue-router$': entry } },
    optimization: { minimize },
    plugins: [new webpack.DefinePlugin(define)],
    performance: false,
  })
  const { errors, warnings } = stats.compilation
  const files = [...stats.compilation.fileDependencies].map((file) =>
    relative(join(host.folder, 'node_modules/vue-router'), file).replaceAll(sep, '/'),
  )
  return { path, files, problems: [...errors, ...warnings].map(String) }
}

/** Opens a built app. Its scripts, lazy chunks too, are read from `folder`. */
function open(folder: string) {
  class Files extends ResourceLoader {
    async fetch(url: string) {
      return readFileSync(join(folder, basename(url)))
    }
  }
  const problems: unknown[] = []
  const virtualConsole = new VirtualConsole()
  for (const kind of ['jsdomError', 'error', 'warn']) {
    virtualConsole.on(kind, (problem) => problems.push(problem))
  }
  const { window } = new JSDOM('<div id="app"></div><script src="/main.js"></script>', {
    url: 'http://localhost/',
    runScripts: 'dangerously',
    resources: new Files(),
    virtualConsole,
  })
  onTestFinished(() => window.close())

  const text = (selector: string) => window.document.querySelector(selector)?.textContent
  const shows = (path: string, page: string, active: string) =>
    vi.waitFor(() => {
      expect(problems).toEqual([])
      const seen = [window.location.pathname, text('article'), text('.router-link-active')]
      expect(seen).toEqual([path, page, active])
    }, 10_000)
  return { window, shows }
}

test.each([
  ['2.6', 'vue-router/vue2', 'production', 'dist/esm/vue2.js'],
  ['2.6', 'vue-router/vue2', 'development', 'dist/esm/vue2.js'],
  ['2.7', 'vue-router', 'production', 'dist/esm/index.js'],
] as const)('a Vue %s app on %s routes in %s', async (vue, entry, mode, file) => {
  const { path, files, problems } = await build(vue, entry, mode)
  expect(problems).toEqual([])
  expect(files).toContain(file)

  const { window, shows } = open(path)
  await shows('/', 'home', 'Home')
  expect(window.app.constructor.version.slice(0, 3)).toBe(vue)
  window.document.querySelector('a[href="/users/7"]').click()
  await shows('/users/7', 'user 7', 'User')
  window.history.back()
  await shows('/', 'home', 'Home')
})

test.each([
  ['2.7', 'vue-router/vue2', 'development', {}, true],
  ['2.7', 'vue-router', 'production', {}, false],
  ['3', 'vue-router/vue3', 'production', { __VUE_PROD_DEVTOOLS__: true }, true],
] as const)(
  'on Vue %s, %s in %s with %o has DevTools: %s',
  async (vue, entry, mode, define, has) => {
    const { path } = await build(vue, entry, mode, 'main', {
      minimize: mode === 'production',
      define,
    })
    const code = readFileSync(join(path, 'main.js'), 'utf8')
    for (const mark of ['router-inspector', 'devtools-plugin:setup'])
      expect(code.includes(mark), mark).toBe(has)
  },
)

test('a Vue 2.6 app on the 0.7 API routes', async () => {
  const { path, problems } = await build('2.6', 'vue-router/legacy', 'production', 'legacy')
  expect(problems).toEqual([])
  const { window, shows } = open(path)
  await shows('/', 'home', 'Home')
  window.document.querySelector('a[href="/users/7"]').click()
  await shows('/users/7', 'user', 'User')
})
