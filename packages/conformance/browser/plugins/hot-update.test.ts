import { expect } from 'vitest'
import { test, vueVersions } from '../harness'
import { startDevServer } from '../harness/dev-server'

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

const outlets = {
  around: '<keep-alive><router-view /></keep-alive>',
  inside:
    '<router-view v-slot="{ Component }"><keep-alive><component :is="Component" /></keep-alive></router-view>',
}

test.for(vueVersions.flatMap((vue) => Object.keys(outlets).map((place) => ({ vue, place }))))(
  'a hot update reaches cached pages: Vue $vue, keep-alive $place the view',
  async ({ vue, place }, { page, onTestFinished }) => {
    const { url, edit, close } = await startDevServer(vue, filesFor(outlets[place]))
    onTestFinished(close)
    const shows = (text) => expect.poll(() => page.locator('h1').allTextContents()).toEqual([text])
    const visit = (id) => page.evaluate(`void router.push('/${id}')`)

    await page.goto(`${url}#/a`)
    await page.click('h1')
    await visit('b')
    await shows('markup1 script1 b:0')
    await page.click('h1')

    // A new template keeps the state.
    await edit('Page.vue', pageOf('markup2', 'script1'))
    await shows('markup2 script1 b:1')
    await visit('a')
    await shows('markup2 script1 a:1')

    // A new script starts each page afresh, and the cache goes on keeping them.
    for (const script of ['script2', 'script3']) {
      await edit('Page.vue', pageOf('markup2', script))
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
