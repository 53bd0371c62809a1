import { JSDOM } from 'jsdom'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { gzipSync } from 'node:zlib'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { addedBytes, appFile, FLAGS, routerFile, vueFor } from '../size/bundle'
import { installHost, type Host } from './support'

let host: Host
beforeAll(async () => {
  host = await installHost('bundlers')
})

const load = () => createRequire(join(host.folder, 'package.json'))

/** Each makes a production bundle. `alias` maps whole import paths. */
const bundlers = {
  async 'webpack 5'(entry: string, alias: Record<string, string>) {
    const webpack = load()('webpack')
    const path = join(host.folder, 'dist')
    const stats = await promisify(webpack)({
      mode: 'production',
      entry,
      output: { path },
      resolve: { alias, modules: [join(host.folder, 'node_modules'), 'node_modules'] },
      plugins: [new webpack.DefinePlugin(FLAGS)],
      performance: false,
    })
    expect([...stats.compilation.errors, ...stats.compilation.warnings].map(String)).toEqual([])
    return readFileSync(join(path, 'main.js'), 'utf8')
  },
  async esbuild(entry: string, alias: Record<string, string>) {
    const { outputFiles } = await load()('esbuild').build({
      entryPoints: [entry],
      absWorkingDir: host.folder,
      alias,
      define: FLAGS,
      bundle: true,
      minify: true,
      write: false,
      logLevel: 'error',
    })
    return outputFiles[0].text
  },
}

const gzipped = (code: string) => gzipSync(code, { level: 9 }).length

describe.for(Object.keys(bundlers))('%s', (name) => {
  test.for([
    ['vue2', 'classic', 'vue2.7', 'compatConfig'],
    ['vue3', 'modern', 'vue3', 'routerViewDepth'],
  ] as const)('bundles a %s app with the %s API about as well as Vite', async (row) => {
    const [vue, api, entry, otherAdapter] = row
    const build = (app: string, router: string): Promise<string> =>
      bundlers[name](appFile(vue, app), { vue: vueFor(vue), 'vue-router': router })
    const installed = join(host.folder, 'node_modules/vue-router', entry)

    const code = await build(api, installed)
    expect(code).not.toContain(otherAdapter)
    const { window } = new JSDOM('<div id="app"></div>', {
      url: 'http://localhost/users/7',
      runScripts: 'outside-only',
    })
    onTestFinished(() => window.close())
    window.eval(code)
    await expect.poll(() => window.document.querySelector('p')?.textContent).toBe('User')

    const alone = gzipped(await build('alone', installed))
    const ours = gzipped(code) - alone
    const theirs = gzipped(await build(api, routerFile('theirs', api))) - alone
    const byVite = (await addedBytes('ours', vue, api)) / (await addedBytes('theirs', vue, api))
    console.info(`${name}, ${api}: ${ours} bytes, and ${theirs} for vue-router`)
    expect(ours / theirs).toBeLessThan(byVite * 1.05)
  })
})
