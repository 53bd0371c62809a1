import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createServer } from 'vite'
import { expect } from 'vitest'
import { test, vueVersions } from '../harness'

const inRepo = (path) => join(import.meta.dirname, '../../../..', path)
const fromPlayground = createRequire(inRepo('playground/package.json'))

const pageOf = (
  markup,
  script,
) => `<template><h1 @click="clicks++">${markup} {{ text }} {{ $route.params.id }}:{{ clicks }}</h1></template>
<script>
export default {
  data: () => ({ text: '${script}', clicks: 0 }),
  created: () => window.instances++,
  destroyed: () => window.instances--,
  unmounted: () => window.instances--,
}
</script>`

const filesFor = (outlet) => ({
  'index.html': `<link rel="icon" href="data:,"><div id="app"></div><script type="module" src="/main.js"></script>`,
  'App.vue': `<template><main>${outlet}</main></template>`,
  'Page.vue': pageOf('markup1', 'script1'),
  'main.js': `
    import { createRouter, createWebHashHistory, pageCache } from 'vue-switchyard'
    import { mount } from '#mount'
    import App from './App.vue'
    import Page from './Page.vue'
    const routes = [{ path: '/:id', component: Page, meta: { keepAlive: 'params' } }]
    window.instances = 0
    window.cache = pageCache()
    window.router = createRouter({ history: createWebHashHistory(), routes, plugins: [cache] })
    mount(App, router)`,
})

async function startVite(root, vue) {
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

const outlets = {
  around: '<keep-alive><router-view /></keep-alive>',
  inside:
    '<router-view v-slot="{ Component }"><keep-alive><component :is="Component" /></keep-alive></router-view>',
}

test.for(vueVersions.flatMap((vue) => Object.keys(outlets).map((place) => ({ vue, place }))))(
  'a hot update reaches cached pages: Vue $vue, keep-alive $place the view',
  async ({ vue, place }, { page, onTestFinished }) => {
    const root = mkdtempSync(join(tmpdir(), 'switchyard-hot-'))
    const write = (name, text) => writeFileSync(join(root, name), text)
    for (const [name, text] of Object.entries(filesFor(outlets[place]))) write(name, text)
    const server = await startVite(root, vue)
    onTestFinished(async () => {
      await server.close()
      rmSync(root, { recursive: true })
    })
    const shows = (text) => expect.poll(() => page.locator('h1').allTextContents()).toEqual([text])
    const visit = (id) => page.evaluate(`void router.push('/${id}')`)

    await page.goto(`${server.resolvedUrls.local[0]}#/a`)
    await page.click('h1')
    await visit('b')
    await shows('markup1 script1 b:0')
    await page.click('h1')

    // A new template keeps the state.
    write('Page.vue', pageOf('markup2', 'script1'))
    await shows('markup2 script1 b:1')
    await visit('a')
    await shows('markup2 script1 a:1')

    // A new script starts each page afresh, and the cache goes on keeping them.
    for (const script of ['script2', 'script3']) {
      write('Page.vue', pageOf('markup2', script))
      await shows(`markup2 ${script} a:0`)
      await page.click('h1')
      await visit('b')
      await shows(`markup2 ${script} b:0`)
      await visit('a')
      await shows(`markup2 ${script} a:1`)
      await expect.poll(() => page.evaluate('[instances, cache.entries.length]')).toEqual([2, 2])
    }
  },
)
