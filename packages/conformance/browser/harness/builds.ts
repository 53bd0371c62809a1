import { execFile } from 'node:child_process'
import { existsSync, mkdirSync, renameSync, rmdirSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { build } from 'vite'
import { inject, vi } from 'vitest'

export type VueVersion = '2.7' | '3'
export type Mode = 'hash' | 'history'

export const vueVersions: VueVersion[] = ['2.7', '3']

/** Both Vue versions in both modes, for `describe.each`. */
export const setups = vueVersions.flatMap((vue) =>
  (['history', 'hash'] as const).map((mode) => ({ vue, mode })),
)

/** Each Vue version and each mode once, for what does not depend on how the two combine. */
export const someSetups: typeof setups = [
  { vue: '2.7', mode: 'hash' },
  { vue: '3', mode: 'history' },
]

/** Each API on each Vue, and each of those in either mode once. */
export const stacks = [
  { vue: '2.7', api: 'classic', mode: 'hash' },
  { vue: '2.7', api: 'modern', mode: 'history' },
  { vue: '3', api: 'classic', mode: 'history' },
  { vue: '3', api: 'modern', mode: 'hash' },
] as const

interface BuildOptions {
  vue: VueVersion
  /** Builds are development builds unless this is set, so that tests hear every warning. */
  production?: boolean
}

interface FixtureOptions extends BuildOptions {
  /** The fixture's `__RELEASE__`. A chunk that uses it gets another name in each release. */
  release?: number
}

interface PlaygroundOptions extends BuildOptions {
  /** Left out, the URL picks the mode, as it does under `npm start`. */
  mode?: Mode
  base?: string
}

const inRepo = (path: string): string => join(import.meta.dirname, '../../../..', path)
const nodeEnv = (production?: boolean): string => (production ? 'production' : 'development')

/** Makes a build unless this run has it already, and gives its directory. */
async function oncePerRun(
  key: unknown[],
  make: (outDir: string) => Promise<unknown>,
): Promise<string> {
  const directory = join(inject('buildsDirectory'), encodeURIComponent(key.join('-')))
  if (existsSync(directory)) return directory
  // The workers take turns: Vite allows a project one build at a time. Making a folder is atomic.
  const turn = join(inject('buildsDirectory'), 'turn')
  await vi.waitFor(() => mkdirSync(turn), { timeout: 120_000 })
  try {
    if (existsSync(directory)) return directory
    // Renamed when whole, so that a failed build is never taken for a finished one.
    await make(`${directory}.partial`)
    renameSync(`${directory}.partial`, directory)
  } finally {
    rmdirSync(turn)
  }
  return directory
}

/** Builds the playground with its own Vite config, as its `build` script does. */
export function buildPlayground({
  vue,
  mode,
  base = '/',
  production,
}: PlaygroundOptions): Promise<string> {
  return oncePerRun(['playground', vue, mode, base, nodeEnv(production)], (outDir) => {
    const vite = inRepo('playground/node_modules/vite/bin/vite.js')
    const flags = ['--base', base, '--outDir', outDir, ...(vue === '3' ? [] : ['--mode', 'vue2'])]
    return promisify(execFile)(process.execPath, [vite, 'build', ...flags], {
      cwd: inRepo('playground'),
      env: { ...process.env, NODE_ENV: nodeEnv(production), VITE_ROUTER_MODE: mode },
    })
  })
}

/**
 * Bundles `fixtures/<name>/index.html` against the built package. A fixture may use `template`
 * strings, and starts on either Vue with `mount(App, router)` from `#mount`.
 */
export function buildFixture(
  name: string,
  { vue, production, release = 1 }: FixtureOptions,
): Promise<string> {
  const entry = inRepo('dist/esm/index.js')
  if (!existsSync(entry))
    throw new Error('Fixtures need the built package. Run `npm run build` first.')
  const vueBuild = vue === '3' ? 'vue/dist/vue.esm-bundler.js' : 'vue2.7/dist/vue.esm.js'

  return oncePerRun(['fixture', name, vue, nodeEnv(production), release], (outDir) =>
    build({
      configFile: false,
      logLevel: 'error',
      root: join(import.meta.dirname, '../fixtures', name),
      define: {
        'process.env.NODE_ENV': JSON.stringify(nodeEnv(production)),
        __RELEASE__: release,
        __VUE_OPTIONS_API__: true,
        __VUE_PROD_DEVTOOLS__: false,
        __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: false,
      },
      resolve: {
        alias: {
          vue: inRepo(`node_modules/${vueBuild}`),
          'vue-switchyard': entry,
          '#mount': inRepo(`playground/src/mount/${vue === '3' ? 'vue3' : 'vue2'}.ts`),
        },
      },
      build: { outDir, minify: false },
    }),
  )
}
