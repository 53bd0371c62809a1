/** Each API on each Vue that it runs on: the built package, in production mode. */
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { afterEach } from 'vitest'
import { vueFolder, type VueVersion } from '../../package/support/project'
import { sandbox } from '../../ssr/support/sandbox'

export type Api = 'classic' | 'modern'
export type Mode = 'history' | 'hash' | 'abstract'

export const modes: Mode[] = ['history', 'hash', 'abstract']

/** The classic router's options. `mode` and `base` choose the modern router's history. */
export interface Options {
  mode?: Mode
  base?: string
  [option: string]: unknown
}

const HISTORIES = {
  history: 'createWebHistory',
  hash: 'createWebHashHistory',
  abstract: 'createMemoryHistory',
}

// By its file: Vitest has Node pick the development build of Vue 3, whatever `NODE_ENV` says.
const script = readFileSync(join(vueFolder('3'), 'dist/vue.global.prod.js'), 'utf8')
window.Vue = new Function(`${script}; return Vue`)()

const mounted = new Set<() => void>()
afterEach(() => mounted.forEach((unmount) => unmount()))

function pair(version: VueVersion, api: Api) {
  const load = createRequire(join(sandbox(version), 'app.js'))
  // Each pair has a Vue 2 of its own to install the router on.
  for (const file in load.cache) if (file.startsWith(vueFolder(version))) delete load.cache[file]
  const Vue = version === '3' ? window.Vue : load('vue/dist/vue.common.prod.js')
  // The package must get this build too, which has the template compiler.
  load.cache[load.resolve('vue')] = { exports: Vue, loaded: true } as NodeJS.Module
  const Switchyard = load(version === '2.6' ? 'vue-switchyard/vue2' : 'vue-switchyard')
  const isClassic = api === 'classic'
  if (isClassic && version !== '3') Vue.use(Switchyard)

  function createRouter({ mode = 'abstract', base, ...options }: Options) {
    return isClassic
      ? new Switchyard({ mode, base, ...options })
      : Switchyard.createRouter({ history: Switchyard[HISTORIES[mode]](base), ...options })
  }

  type Router = ReturnType<typeof createRouter>

  /** Mounts an app in the document, until `unmount` or the end of the test. */
  function mount(router: Router, root: object = { template: '<div><router-view /></div>' }) {
    const element = document.body.appendChild(document.createElement('div'))
    if (!isClassic && version !== '3') Vue.use(router)
    let app = version === '3' ? Vue.createApp(root).use(router) : new Vue({ ...root, router })
    if (version === '3') app.mount(element)
    else app.$mount(element.appendChild(document.createElement('div')))

    function unmount(): void {
      if (version === '3') app?.unmount()
      else app?.$destroy()
      app = undefined
      mounted.delete(unmount)
      element.remove()
    }
    mounted.add(unmount)
    return { element, unmount }
  }

  return {
    name: `${api} on Vue ${version}`,
    api,
    version,
    Vue,
    Switchyard,
    createRouter,
    mount,
    /** The path of a route that takes every URL, with the param `pathMatch`. */
    catchAll: isClassic ? '*' : '/:pathMatch(.*)',
    routeOf: (router: Router) => (isClassic ? router.currentRoute : router.currentRoute.value),
    /** A location's route, with its `href`. */
    resolve(router: Router, to: unknown) {
      const found = router.resolve(to)
      return isClassic ? { ...found.route, href: found.href } : found
    },
  }
}

export type Pair = ReturnType<typeof pair>

/** For `describe.each(pairs)('$name', ...)`. */
export const pairs: Pair[] = [
  pair('3', 'classic'),
  pair('3', 'modern'),
  pair('2.7', 'classic'),
  pair('2.7', 'modern'),
  pair('2.6', 'classic'),
]

/** One pair for each API, for what does not involve Vue. */
export const apis: Pair[] = pairs.slice(0, 2)
