import { pageCache } from 'vue-switchyard'
import { page, settle, unmountedHook } from '../../harness'

export const wrapped = '<keep-alive><router-view /></keep-alive>'

/** Components that show `<label>#<how many instances were made before>`, and a list of the living. */
export function census() {
  const alive = new Set()
  let made = 0
  const counted = (label, content = '', options) => ({
    label,
    data: () => ({ serial: ++made }),
    mounted() {
      alive.add(this)
    },
    [unmountedHook]() {
      alive.delete(this)
    },
    template: `<div>${label}#{{ serial }} ${content}</div>`,
    ...options,
  })
  return { counted, living: () => [...alive].map((vm) => `${vm.$options.label}#${vm.serial}`) }
}

/** Starts apps with a cache, and with the routes that `build` makes of counted components. */
export function starter(startApp) {
  return async function (build, { at = '/plain', root = wrapped, ...options } = {}) {
    const { counted, living } = census()
    const cache = pageCache(options)
    const routes = [{ path: '/plain', component: page('plain') }, ...build(counted)]
    const app = await startApp({ routes, at, root, plugins: [cache] })
    const tour = async (...steps) => {
      const seen = []
      for (const step of steps) {
        await (typeof step === 'number' ? app.router.go(step) : app.router.push(step))
        await settle()
        seen.push(app.text())
      }
      return seen.join(', ')
    }
    const tabs = () => cache.entries.map((entry) => entry.route.fullPath)
    return { ...app, cache, living, tour, tabs }
  }
}

export const item = (keepAlive) => (counted) => [
  { path: '/i/:id', component: counted('i'), meta: { keepAlive } },
]
