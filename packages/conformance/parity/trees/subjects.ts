/**
 * Bundles a router together with its Vue. An error inside Vue can leave its scheduler stuck, so
 * the play after one needs a fresh copy of both, which `import` cannot give.
 */
import { realpathSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join, resolve } from 'node:path'
import { rolldown } from 'rolldown'

const checkout = resolve(import.meta.dirname, '../../../..')
const installed = (name: string): string =>
  join(checkout, 'packages/conformance/node_modules', name)

const ROUTERS = {
  /** `PARITY_SOURCE=1` skips the build while you work on the router. */
  ours: join(
    checkout,
    process.env.PARITY_SOURCE ? 'packages/vue/src/entries/main.ts' : 'dist/esm/index.js',
  ),
  'vue-router 5': installed('vue-router5/dist/vue-router.js'),
  'vue-router 3': installed('vue-router3/dist/vue-router.esm.js'),
}

/** vue-router 5 imports this, which Vue 3.2 lacks. */
const POLYFILL = `
import { getCurrentInstance as instanceNow } from '@vue/runtime-dom'
export const hasInjectionContext = () => !!instanceNow()`

export const VUE_3 = join(checkout, 'node_modules/vue')
export const VUE_2 = join(checkout, 'node_modules/vue2.7')

export interface Copy {
  Vue: any
  library: any
  /** The options that give a component this template. */
  compiled(template: string): object
}

export interface Bundle {
  isVue2: boolean
  copy(): Copy
  /** Makes the next `copy` a new one. */
  discard(): void
}

export async function bundle(router: keyof typeof ROUTERS, vueFolder: string): Promise<Bundle> {
  const require = createRequire(join(realpathSync(vueFolder), 'package.json'))
  const { version } = require('./package.json')
  const isVue2 = version < '3'
  const vue = require.resolve(isVue2 ? './dist/vue.esm.js' : './dist/vue.runtime.esm-bundler.js')
  const entry = `export * as Vue from 'vue'; export * as library from ${JSON.stringify(ROUTERS[router])}`
  const lacksInjectionContext = router === 'vue-router 5' && version.startsWith('3.2.')
  const build = await rolldown({
    input: 'entry',
    platform: 'browser',
    logLevel: 'silent',
    external: ['@vue/devtools-api'],
    plugins: [
      {
        name: 'entry',
        resolveId: (id) => (id === 'entry' ? id : id === 'vue' ? vue : null),
        load: (id) => (id === 'entry' ? entry : null),
        transform: (code, id) => (id === vue && lacksInjectionContext ? code + POLYFILL : null),
      },
    ],
    resolve: { alias: { '@switchyard/core': join(checkout, 'packages/core/src') } },
    transform: {
      define: {
        __DEV__: 'true',
        __VUE_OPTIONS_API__: 'true',
        __VUE_PROD_DEVTOOLS__: 'false',
        __VERSION__: "'source'",
        'process.env.NODE_ENV': "'development'",
      },
    },
  })
  const { output } = await build.generate({ format: 'cjs' })
  await build.close()
  const evaluate = new Function('exports', 'require', output[0].code)

  // The options of a single-file component's build, so that Vue takes the same short cuts.
  const options = { prefixIdentifiers: true, hoistStatic: true }
  const renders = new Map<string, (Vue: unknown) => unknown>()
  function compile(template: string, Vue: unknown): unknown {
    if (!renders.has(template)) {
      const { code } = require('@vue/compiler-dom').compile(template, options)
      renders.set(template, new Function('Vue', code) as (Vue: unknown) => unknown)
    }
    return renders.get(template)!(Vue)
  }

  function load(): Copy {
    const exports: any = {}
    evaluate(exports, () => ({ setupDevtoolsPlugin() {} }))
    const { Vue, library } = exports
    return isVue2
      ? { Vue: Vue.default, library, compiled: (template) => ({ template }) }
      : { Vue, library, compiled: (template) => ({ render: compile(template, Vue) }) }
  }

  let current: Copy | undefined
  return { isVue2, copy: () => (current ??= load()), discard: () => (current = undefined) }
}

export interface Subject {
  bundle: Bundle
  api: 'classic' | 'modern'
  pageCache?: boolean
}
