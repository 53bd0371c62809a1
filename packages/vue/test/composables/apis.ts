import { createMemoryHistory, createRouter } from 'vue-switchyard'
import { classicRouter, mountApp } from '../harness'

const starter =
  (create) =>
  async ({ routes, at, root, ...options }) => {
    const router = create(routes, options)
    await router.push(at)
    return mountApp(router, root)
  }

/** For `describe.each`: each API's name, and its form of `startApp`. */
export const apis = [
  ['classic', starter(classicRouter)],
  [
    'modern',
    starter((routes, options) =>
      createRouter({ history: createMemoryHistory(), routes, ...options }),
    ),
  ],
]
