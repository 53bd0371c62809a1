import { onBeforeMount } from 'vue'
import { defineLoader, loaders } from 'vue-switchyard'
import { settle } from '../../harness'

/** A loader whose runs end when the test says so. */
export function manualLoader(read = ({ params }) => params.id, options?) {
  const runs = []
  const loader = defineLoader((given) => {
    const input = read(given)
    return new Promise((resolve, reject) =>
      runs.push({ input, signal: given.signal, resolve, reject }),
    )
  }, options)
  async function end(how, value, run = runs.at(-1)) {
    run[how](value)
    await settle()
  }
  return Object.assign(loader, {
    runs,
    give: (value, run?) => end('resolve', value, run),
    fail: (error, run?) => end('reject', error, run),
  })
}

/** A loader that answers at once, and lists its answers. */
export function countedLoader(load, options?) {
  const answers = []
  const loader = defineLoader(async (given) => {
    const answer = await load(given)
    answers.push(answer)
    return answer
  }, options)
  return Object.assign(loader, { answers })
}

/** Shows a loader's state, and the nested page. `seen` gets what its `setup` got. */
export function showing(loader, seen = []) {
  return {
    setup() {
      const result = loader()
      onBeforeMount(() => seen.push(result))
      return result
    },
    template: `<div>{{ data }} {{ loading ? '(loading)' : '' }} {{ error && error.message }} <router-view /></div>`,
  }
}

export const Skeleton = { template: '<p>skeleton</p>' }
export const Problem = {
  props: ['error', 'retry'],
  template: '<p>problem: {{ error.message }} <button @click="retry" /></p>',
}
export const home = { path: '/', component: { template: '<p>home</p>' } }

/** Starts an app at `/`. `go` pushes without waiting for the end, which `result` then tells. */
export async function startWithData(startApp, routes, { plugins = [], root, ...options } = {}) {
  const failures = []
  const onError = (error, route) => failures.push([error.message, route.fullPath])
  const data = loaders({ onError, ...options })
  const app = await startApp({
    routes: [home, ...routes],
    at: '/',
    root,
    plugins: [data, ...plugins],
  })
  const errors = []
  app.router.onError((error) => errors.push(error))
  async function go(to) {
    app.router.push(to).catch(() => {})
    await settle()
  }
  return { ...app, data, errors, failures, go, url: () => app.vm.$route.fullPath }
}

export async function wait(ms) {
  await new Promise((resolve) => setTimeout(resolve, ms))
  await settle()
}
