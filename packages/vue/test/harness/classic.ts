import Router from 'vue-switchyard'
import { mountApp } from './app'
import { Vue, isVue2 } from './vue'

if (isVue2) Vue.use(Router)

export { Router }

/** A classic router that keeps its history in memory, unless `options` give a mode. */
export const classicRouter = (routes, options) =>
  new Router({ mode: 'abstract', routes, ...options })

/** Mounts `root` with a classic router that already stands on the location `at`. */
export async function startApp({ routes, at, root, ...options }) {
  const router = classicRouter(routes, options)
  await router.push(at)
  return mountApp(router, root)
}

/** What a promise rejects with. */
export const rejectionOf = (promise) =>
  promise.then(
    () => Promise.reject(new Error('Expected a rejection, but the promise resolved')),
    (reason) => reason,
  )
