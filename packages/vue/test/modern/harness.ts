import { createMemoryHistory, createRouter } from 'vue-switchyard'
import { mountApp } from '../harness/app'

export * from '../harness/app'
export * from '../harness/pages'
export * from '../harness/problems'
export * from '../harness/vue'

/** A modern router that keeps its history in memory, unless `options` give another. */
export const modernRouter = (routes, options) =>
  createRouter({ history: createMemoryHistory(), routes, ...options })

/** Mounts `root` with a modern router that already stands on the location `at`. */
export async function startApp({ routes, at, root, ...options }) {
  const router = modernRouter(routes, options)
  await router.push(at)
  return mountApp(router, root)
}
