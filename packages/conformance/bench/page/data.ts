/** Three nested levels, each with a loader and a lazy chunk that take a set time. */
import { createApp, nextTick } from 'vue'
import { createMemoryHistory, createRouter, defineLoader, loaders } from 'vue-router'

const CHUNK_MS = [60, 80, 40]
const LOADER_MS = [70, 50, 100]

const after = <T>(ms: number, value?: T) =>
  new Promise<T>((resolve) => setTimeout(resolve, ms, value))

function levelsFrom(level: number) {
  if (level === LOADER_MS.length) return []
  const useData = defineLoader(() => after(LOADER_MS[level], level))
  const page = { setup: () => useData(), template: '<div>{{ data }}<router-view /></div>' }
  const component = () => after(CHUNK_MS[level], page)
  return [
    { path: level ? 'in' : '/in', component, load: [useData], children: levelsFrom(level + 1) },
  ]
}

/** Milliseconds from `push` to the rendered page, and those of the slowest part on its own. */
async function timeNestedLoad(): Promise<{ whole: number; slowest: number }> {
  const routes = [{ path: '/', component: { template: '<p />' } }, ...levelsFrom(0)]
  const router = createRouter({ history: createMemoryHistory(), routes, plugins: [loaders()] })
  const app = createApp({ template: '<router-view />' }).use(router)
  const element = document.createElement('div')
  await router.isReady()
  app.mount(element)

  const start = performance.now()
  await router.push('/in/in/in')
  await nextTick()
  const end = performance.now()
  if (element.textContent !== '012') throw new Error(`The page shows "${element.textContent}"`)
  app.unmount()

  const alone = performance.now()
  await after(Math.max(...CHUNK_MS, ...LOADER_MS))
  return { whole: end - start, slowest: performance.now() - alone }
}

export type DataBench = typeof bench
const bench = { timeNestedLoad }
Object.assign(window, { bench })
