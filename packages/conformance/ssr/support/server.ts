import { createRequire } from 'node:module'
import { join } from 'node:path'
import { JSDOM } from 'jsdom'
import { afterEach, beforeEach, expect, vi } from 'vitest'
import { vueFolder } from '../../package/support/project'
import { sandbox } from './sandbox'

export const pairs = [
  ['3', 'classic'],
  ['3', 'modern'],
  ['2.7', 'classic'],
  ['2.7', 'modern'],
  ['2.6', 'classic'],
] as const

export type Pair = (typeof pairs)[number]

// Vue 2's `index.js` would compare its version with the workspace's Vue 3.
const renderers = {
  '2.7': 'vue-server-renderer/build.dev.js',
  '2.6': 'vue-server-renderer2.6/build.dev.js',
}

/** The shop as Node loads it, with no window. Any warning fails the test. */
export function createServer([version, api]: Pair) {
  const load = createRequire(join(sandbox(version), 'server.js'))
  // Each server has a Vue of its own to install the router on.
  for (const file in load.cache) if (file.startsWith(vueFolder(version))) delete load.cache[file]
  const { renderToString } =
    version === '3' ? load('vue/server-renderer') : load(renderers[version]).createRenderer()
  const Switchyard = load(version === '2.6' ? 'vue-switchyard/vue2' : 'vue-switchyard')
  const loadApp = (file: string) =>
    load(join(import.meta.dirname, file))(load('vue'), Switchyard, api)
  const shop = loadApp('shop.cjs')

  let said: unknown[] = []
  beforeEach(() => {
    said = []
    for (const level of ['warn', 'error'] as const) {
      vi.spyOn(console, level).mockImplementation((message) => said.push(String(message)))
    }
  })
  afterEach(() => {
    vi.restoreAllMocks()
    expect(said).toEqual([])
  })

  async function render(url: string, { router = shop.createRouter(), view = undefined } = {}) {
    const app = shop.createApp(router, view)
    await Promise.all([router.isReady(), router.push(url).catch(() => {})])
    const html: string = await renderToString(app)
    const route = api === 'classic' ? router.currentRoute : router.currentRoute.value
    return { html, route, router, app }
  }

  return {
    ...shop,
    loadApp,
    render,
    renderToString,
    Switchyard,
    takeWarnings: () => said.splice(0),
  }
}

export function find(html: string, selector: string) {
  return JSDOM.fragment(html).querySelector(selector)
}
