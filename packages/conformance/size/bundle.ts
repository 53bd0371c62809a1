/** Builds small apps with Vite, as their authors would for production. */
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { build, type Rolldown } from 'vite'

export type Api = 'classic' | 'modern'
export type Vue = 'vue2' | 'vue3'
export type Maker = 'ours' | 'theirs'

export interface Bundle {
  code: string
  gzipped: number
}

const inRepo = (path: string): string => join(import.meta.dirname, '../../..', path)

/** What an import of `vue-router` stands for. */
export function routerFile(maker: Maker, api: Api): string {
  if (maker === 'ours') return inRepo('dist/esm/index.js')
  return inRepo(`packages/conformance/node_modules/vue-router${api === 'classic' ? 3 : 5}`)
}

export const FLAGS = {
  'process.env.NODE_ENV': '"production"',
  __VUE_OPTIONS_API__: 'true',
  __VUE_PROD_DEVTOOLS__: 'false',
  __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
}

export const appFile = (vue: Vue, app: string): string =>
  join(import.meta.dirname, `apps/${vue}-${app}.js`)

export const vueFor = (vue: Vue): string =>
  inRepo(`node_modules/${vue === 'vue2' ? 'vue2.7' : 'vue'}`)

export async function bundle(
  entry: string,
  alias: Record<string, string>,
  platform: 'browser' | 'node' = 'browser',
): Promise<Bundle> {
  const { output } = (await build({
    configFile: false,
    logLevel: 'error',
    define: FLAGS,
    resolve: { alias },
    ssr: { noExternal: true },
    build: { write: false, ssr: platform === 'node', rolldownOptions: { input: entry } },
  })) as Rolldown.RolldownOutput
  const [{ code }] = output
  return {
    code,
    gzipped: gzipSync(code, { level: 9 }).length,
  }
}

/** One of `apps/`. */
export function bundleApp(vue: Vue, app: string, router = routerFile('ours', 'modern')) {
  return bundle(appFile(vue, app), { vue: vueFor(vue), 'vue-router': router })
}

/** The gzipped bytes that a router adds to an app. Whatever it pulls in from Vue counts as its own. */
export async function addedBytes(maker: Maker, vue: Vue, api: Api): Promise<number> {
  const routed = await bundleApp(vue, api, routerFile(maker, api))
  return routed.gzipped - (await bundleApp(vue, 'alone')).gzipped
}
