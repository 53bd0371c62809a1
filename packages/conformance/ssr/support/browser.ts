import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { runInContext } from 'node:vm'
import { JSDOM, VirtualConsole } from 'jsdom'
import { onTestFinished } from 'vitest'
import { vueFolder } from '../../package/support/project'
import { checkout } from '../../package/support/run'
import type { Pair } from './server'

/** Opens the server's HTML in a window of its own, with Vue's development build and an app's file. */
export function openPage([version, api]: Pair, url: string, html: string, appFile: string) {
  const warnings: string[] = []
  const virtualConsole = new VirtualConsole()
  for (const level of ['warn', 'error', 'jsdomError']) {
    virtualConsole.on(level, (message) => warnings.push(String(message)))
  }
  const dom = new JSDOM(html, {
    url: `http://localhost${url}`,
    runScripts: 'dangerously',
    pretendToBeVisual: true,
    virtualConsole,
  })
  const { window } = dom
  onTestFinished(() => window.close())

  window.module = {}
  for (const script of [
    join(vueFolder(version), version === '3' ? 'dist/vue.global.js' : 'dist/vue.js'),
    join(checkout, 'dist/vue-switchyard.global.js'),
    join(import.meta.dirname, appFile),
  ]) {
    runInContext(readFileSync(script, 'utf8'), dom.getInternalVMContext())
  }

  const elements = () => [...window.document.querySelectorAll('#app *')]
  const served = elements()

  async function mount(app, router) {
    await router.isReady()
    if (version === '3') app.mount('#app')
    else app.$mount('#shop')
    await window.Vue.nextTick()

    const replaced = elements().filter((element) => !served.includes(element))
    return { window, warnings, replaced, find: (id: string) => window.document.querySelector(id) }
  }
  return { window, exported: window.module.exports(window.Vue, window.VueRouter, api), mount }
}

/** Hydrates the shop. */
export function hydrate(pair: Pair, url: string, html: string, view?: string) {
  const { exported: shop, mount } = openPage(pair, url, `<div id="app">${html}</div>`, 'shop.cjs')
  const router = shop.createRouter()
  return mount(shop.createApp(router, view), router)
}
