/** Which builds carry the code for Vue DevTools. The webpack 4 host checks the same for webpack. */
import { join } from 'node:path'
import * as esbuild from 'esbuild'
import { JSDOM } from 'jsdom'
import { build, type Rolldown } from 'vite'
import { describe, expect, onTestFinished, test } from 'vitest'

const inRepo = (path: string): string => join(import.meta.dirname, '../../..', path)

/** Text of the panel, of `@vue/devtools-api`, and of the way in from the adapter. */
const marks = [/router-inspector/, /devtools-plugin:setup/, /__VUE_DEVTOOLS_GLOBAL_HOOK__.\s*in /]
const all = marks.map(() => true)
const none = marks.map(() => false)

interface Options {
  app: string
  entry?: string
  mode?: string
  flag?: boolean
  server?: boolean
}

function settingsOf({ app, entry = 'index', mode = 'production', flag }: Options) {
  return {
    input: join(import.meta.dirname, `apps/${app}.js`),
    define: {
      'process.env.NODE_ENV': JSON.stringify(mode),
      ...(flag !== undefined && { __VUE_PROD_DEVTOOLS__: String(flag) }),
    },
    alias: {
      vue: inRepo(`node_modules/${app.startsWith('vue2') ? 'vue2.7' : 'vue'}`),
      'vue-router': inRepo(`dist/esm/${entry}.js`),
    },
  }
}

async function withVite(options: Options): Promise<string> {
  const { input, define, alias } = settingsOf(options)
  const { output } = (await build({
    configFile: false,
    logLevel: 'error',
    define,
    resolve: { alias },
    ssr: { noExternal: true },
    build: { write: false, ssr: options.server, rolldownOptions: { input } },
  })) as Rolldown.RolldownOutput
  return output[0].code
}

async function withEsbuild(options: Options): Promise<string> {
  const { input, define, alias } = settingsOf(options)
  const { outputFiles } = await esbuild.build({
    entryPoints: [input],
    platform: options.server ? 'node' : 'browser',
    bundle: true,
    minify: true,
    write: false,
    logLevel: 'error',
    define,
    alias,
  })
  return outputFiles[0].text
}

const marksIn = (code: string) => marks.map((mark) => mark.test(code))

describe.each([
  ['Vite', withVite],
  ['esbuild', withEsbuild],
])('with %s', (_, bundle) => {
  test.for<Options>([
    { app: 'vue3-everything', flag: false },
    { app: 'vue2-everything', flag: false },
    { app: 'vue2-everything', entry: 'vue2.7' },
    { app: 'vue2-classic', entry: 'vue2' },
  ])('a production build has none of it: %o', async (options) => {
    const code = await bundle(options)
    expect(marksIn(code)).toEqual(none)
    expect(code.includes('__webpack_require__')).toBe(false)
  })

  test.for<Options>([
    { app: 'vue3-modern', flag: true },
    { app: 'vue2-classic', entry: 'vue2', mode: 'development' },
  ])('a build that asks for it has it: %o', async (options) => {
    expect(marksIn(await bundle(options))).toEqual(all)
  })

  test('a development build for the server has neither the panel nor its API', async () => {
    const code = await bundle({ app: 'vue3-modern', mode: 'development', server: true })
    expect(code).toContain('REDIRECT_LOOP')
    expect(marksIn(code).slice(0, 2)).toEqual([false, false])
  })
})

test('with Vite, a Vue 2 app on the main entry need not define the flag', async () => {
  const code = await withVite({ app: 'vue2-everything' })
  expect(code).not.toMatch(/__VUE_PROD_DEVTOOLS__/)
  expect(marksIn(code)).toEqual(none)
})

test.for([
  [true, ['/', '/users/:id']],
  [undefined, undefined],
] as const)('a production app runs with the flag %s', async ([flag, labels]) => {
  const options = { url: 'http://localhost/', runScripts: 'outside-only' } as const
  const { window } = new JSDOM('<div id="app"></div>', options)
  onTestFinished(() => window.close())
  let tree
  const ignore = new Proxy({}, { get: () => () => {} })
  const on = Object.setPrototypeOf({ getInspectorTree: (fill) => fill(tree) }, ignore)
  window.__VUE_DEVTOOLS_GLOBAL_HOOK__ = {
    emit(event, { app }, setUp) {
      if (event !== 'devtools-plugin:setup') return
      const addInspector = ({ id }) => (tree = { app, inspectorId: id })
      setUp(Object.setPrototypeOf({ on, addInspector }, ignore))
    },
  }
  window.eval(await withEsbuild({ app: 'vue3-nested', flag }))
  expect(window.document.querySelector('a')).not.toBeNull()
  const parent = tree?.rootNodes.at(-1)
  expect(parent && [parent.label, parent.children[0].label]).toEqual(labels)
})
