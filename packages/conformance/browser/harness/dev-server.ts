import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createServer } from 'vite'
import { vi } from 'vitest'

const inRepo = (path) => join(import.meta.dirname, '../../../..', path)
const fromPlayground = createRequire(inRepo('playground/package.json'))

const HTML = `<link rel="icon" href="data:,"><div id="app"></div><script type="module" src="/main.js"></script>`

async function startVite(root: string, vue: string) {
  const load = async (name) => (await import(fromPlayground.resolve(name))).default
  const plugin =
    vue === '3'
      ? (await load('@vitejs/plugin-vue'))({ compiler: fromPlayground('vue/compiler-sfc') })
      : (await load('@vitejs/plugin-vue2'))({ compiler: fromPlayground('vue2.7/compiler-sfc') })
  const build =
    vue === '3' ? 'vue/dist/vue.runtime.esm-browser.js' : 'vue2.7/dist/vue.esm.browser.js'
  const server = await createServer({
    root,
    configFile: false,
    logLevel: 'error',
    plugins: [plugin],
    optimizeDeps: { noDiscovery: true, include: ['vue', 'vue-switchyard'] },
    server: { host: '127.0.0.1', port: 0, fs: { allow: [root, inRepo('.')] } },
    resolve: {
      alias: {
        vue: inRepo(`node_modules/${build}`),
        'vue-switchyard': inRepo('dist/esm/index.js'),
        '#mount': inRepo(`playground/src/mount/${vue === '3' ? 'vue3' : 'vue2'}.ts`),
      },
    },
  })
  await server.listen()
  await server.warmupRequest('/main.js')
  await server.waitForRequestsIdle()
  return server
}

/** Serves an app's files from Vite's development server. It starts at `main.js`. */
export async function startDevServer(vue: string, files: Record<string, string>) {
  const root = mkdtempSync(join(tmpdir(), 'switchyard-hot-'))
  const write = (name: string, text: string) => writeFileSync(join(root, name), text)
  for (const [name, text] of Object.entries({ 'index.html': HTML, ...files })) write(name, text)
  const server = await startVite(root, vue)
  return {
    url: server.resolvedUrls.local[0],
    /** Vite's watcher drops a change that follows another closely, so this saves until it is heard. */
    async edit(name: string, text: string) {
      let isHeard = false
      server.watcher.once('change', () => (isHeard = true))
      const save = () => isHeard || void write(name, text)
      await vi.waitUntil(save, { interval: 200, timeout: 30_000 })
    },
    async close() {
      await server.close()
      rmSync(root, { recursive: true })
    },
  }
}
