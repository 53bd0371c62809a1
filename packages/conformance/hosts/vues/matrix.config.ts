// The projects of each Vue build. To run one:
//   vitest run --config packages/conformance/hosts/vues/matrix.config.ts --project vue3.6
import { createRequire } from 'node:module'
import { dirname, join, resolve } from 'node:path'
import { defineConfig, type Plugin, type TestProjectInlineConfiguration } from 'vitest/config'
import manifest from '../../../../package.json' with { type: 'json' }
import { type Build, builds, folderOf } from './builds.ts'
import install from './install.ts'

install()

const root = resolve(import.meta.dirname, '../../../..')
const at = (path: string): string => join(root, path)
const HERE = 'packages/conformance/hosts/vues'

/** Node would take Vue's CommonJS files, which have no Vapor. An app's bundler takes these. */
const bundlerBuilds: Plugin = {
  name: 'vue-bundler-builds',
  enforce: 'pre',
  resolveId(id, importer) {
    const [, name] = /^@vue\/(runtime-\w+|reactivity|shared)$/.exec(id) ?? []
    if (!name || !importer) return null
    const folder = dirname(createRequire(importer).resolve(`${id}/package.json`))
    return join(folder, `dist/${name}.esm-bundler.js`)
  },
}

function suites(build: Build): TestProjectInlineConfiguration {
  const { name, dependency, tests = [], compatMode } = build
  return {
    root,
    plugins: [bundlerBuilds],
    define: {
      __DEV__: 'true',
      __VERSION__: JSON.stringify(manifest.version),
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
    resolve: {
      alias: [
        { find: /^vue$/, replacement: join(folderOf(dependency), 'dist/vue.esm-bundler.js') },
        { find: /^vue-switchyard$/, replacement: at('packages/vue/src/entries/main.ts') },
        { find: 'vue-switchyard/core', replacement: at('packages/core/src/index.ts') },
        { find: /^vue-switchyard\/(.+)/, replacement: at('packages/vue/src/entries/$1.ts') },
        { find: '@switchyard/core', replacement: at('packages/core/src') },
      ],
    },
    test: {
      name,
      environment: 'jsdom',
      // jsdom is then loaded once for all files.
      pool: 'vmForks',
      include: [
        'packages/vue/test/{view,link,composables,plugins/page-cache}/**/*.test.ts',
        'packages/vue/test/{classic,modern}/{guards,navigation}.test.ts',
        ...tests.map((pattern) => `${HERE}/${pattern}`),
      ],
      setupFiles: compatMode ? [`${HERE}/compat/setup.ts`] : [],
      env: {
        PARITY_SOURCE: '1',
        VUE_FOLDER: folderOf(dependency),
        VUE_COMPAT_MODE: `${compatMode ?? ''}`,
      },
      server: { deps: { inline: [/esm-bundler\.js/, /vue-router@5/] } },
      testTimeout: 120_000,
    },
  }
}

/** The trees bundle their own Vue, and the bundler does not run in a `vmForks` context. */
function trees({ name, dependency }: Build): TestProjectInlineConfiguration {
  return {
    root,
    test: {
      name: `${name} trees`,
      environment: 'jsdom',
      include: [`${HERE}/trees.test.ts`],
      env: { PARITY_SOURCE: '1', VUE_FOLDER: folderOf(dependency) },
      testTimeout: 120_000,
    },
  }
}

const projects = [...builds.map(suites), ...builds.filter((it) => it.runsTrees).map(trees)]

export default defineConfig({
  root,
  // The endurance test is slow, and `npm test` runs it on three Vues.
  // With one worker the files would share their modules, and so miss the harness's hooks.
  test: { maxWorkers: 2, testNamePattern: /^(?!.*1,000 navigations)/, projects },
})
