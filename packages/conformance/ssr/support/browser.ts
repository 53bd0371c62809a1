import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { runInContext } from 'node:vm'
import { JSDOM, VirtualConsole } from 'jsdom'
import { onTestFinished } from 'vitest'
import { vueFolder } from '../../package/support/project'
import { checkout } from '../../package/support/run'
import type { Pair } from './server'

/** Opens the server's HTML in a window of its own, and hydrates it with Vue's development build. */
export async function hydrate([version, api]: Pair, url: string, html: string, view?: string) {
  const warnings: string[] = []
  const virtualConsole = new VirtualConsole()
  for (const level of ['warn', 'error', 'jsdomError']) {
    virtualConsole.on(level, (message) => warnings.push(String(message)))
  }
  const dom = new JSDOM(`<div id="app">${html}</div>`, {
    url: `http://localhost${url}`,
    runScripts: 'outside-only',
    pretendToBeVisual: true,
    virtualConsole,
  })
  const { window } = dom
  onTestFinished(() => window.close())

  window.module = {}
  for (const script of [
    join(vueFolder(version), version === '3' ? 'dist/vue.global.js' : 'dist/vue.js'),
    join(checkout, 'dist/vue-switchyard.global.js'),
    join(import.meta.dirname, 'shop.cjs'),
  ]) {
    runInContext(readFileSync(script, 'utf8'), dom.getInternalVMContext())
  }

  const elements = () => [...window.document.querySelectorAll('#app *')]
  const served = elements()
  const shop = window.module.exports(window.Vue, window.VueRouter, api)
  const router = shop.createRouter()
  const app = shop.createApp(router, view)
  await router.isReady()
  if (version === '3') app.mount('#app')
  else app.$mount('#shop')
  await window.Vue.nextTick()

  const replaced = elements().filter((element) => !served.includes(element))
  return { window, warnings, replaced, find: (id: string) => window.document.querySelector(id) }
}
