import { join } from 'node:path'
import { rolldown, type InputOptions, type OutputOptions, type Plugin } from 'rolldown'
import manifest from '../../package.json' with { type: 'json' }
import { entries, forwardHelpers, script, serverOnly } from './entries'
import { moduleOf, root, sourceOf } from './files'
import { codeOf, copiesForOneVue } from './one-vue'

/** @param flags The expressions that replace `__DEV__` and the like. */
function options(flags: Record<string, string>): InputOptions {
  return {
    cwd: root,
    tsconfig: join(root, 'tsconfig.json'),
    // On any other platform the bundler would settle `NODE_ENV` now, in the app's stead.
    platform: 'neutral',
    resolve: { mainFields: ['module', 'main'] },
    transform: {
      // The last syntax that webpack 4 can parse.
      target: 'es2019',
      define: { ...flags, __VERSION__: JSON.stringify(manifest.version) },
    },
    onLog(level, log, report) {
      report(log.code === 'UNRESOLVED_IMPORT' ? 'error' : level, log)
    },
  }
}

/** One file for each source module, so that entries share code and bundlers drop whole files. */
export async function buildModules(dist: string): Promise<void> {
  const bundle = await rolldown({
    ...options({ __DEV__: "process.env.NODE_ENV !== 'production'" }),
    input: [
      ...entries.map(codeOf),
      ...serverOnly.map((module) => `${module}.browser`),
      forwardHelpers,
    ].map((module) => sourceOf(module)),
    plugins: [copiesForOneVue],
    external: Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }),
  })
  const layout: OutputOptions = {
    preserveModules: true,
    exports: 'named',
    entryFileNames: ({ facadeModuleId: id, name }) =>
      `${id?.endsWith('.ts') ? moduleOf(id) : name}.js`,
  }
  await bundle.write({ ...layout, format: 'esm', dir: join(dist, 'esm') })
  await bundle.write({ ...layout, format: 'cjs', strict: true, dir: join(dist, 'cjs') })
  await bundle.close()
}

const forBrowser: Plugin = {
  name: 'for-browser',
  load: (id) =>
    serverOnly.includes(moduleOf(id))
      ? `export * from ${JSON.stringify(sourceOf(moduleOf(id), '.browser.ts'))}`
      : null,
}

/** A minified production build that needs nothing but a global `Vue`. */
export async function buildScript(dist: string): Promise<void> {
  const bundle = await rolldown({
    ...options({ __DEV__: 'false', __VUE_PROD_DEVTOOLS__: 'false' }),
    input: sourceOf(script.module),
    external: ['vue'],
    plugins: [forBrowser],
  })
  await bundle.write({
    file: join(dist, script.file),
    format: 'iife',
    strict: true,
    name: script.name,
    exports: 'default',
    globals: { vue: 'Vue' },
    minify: { compress: { target: 'es2019' } },
    comments: false,
    postBanner: `/*! ${manifest.name} ${manifest.version} | ${manifest.license} licence */`,
  })
  await bundle.close()
}
