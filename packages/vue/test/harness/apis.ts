import * as entry from 'vue-switchyard'
import { mountApp } from './app'
import { classicRouter } from './classic'

const starter =
  (create) =>
  async ({ routes, at, root, ...options }) => {
    const router = create(routes, options)
    await router.push(at)
    return mountApp(router, root)
  }

const modernRouter = (routes, options) =>
  entry.createRouter({ history: entry.createMemoryHistory(), routes, ...options })

/** For `describe.each`: each API that the entry has, and its form of `startApp`. */
export const apis = [
  ['classic', starter(classicRouter)],
  ...('createRouter' in entry ? [['modern', starter(modernRouter)]] : []),
]
