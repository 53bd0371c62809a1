import { definePlugin } from 'vue-switchyard'
import { routesFor } from '../../harness'

/** Starts apps at `/a`, with one plugin for each `setup`. */
export function starter(startApp) {
  return async function (setups, options) {
    const plugins = [setups].flat().map((setup, at) => definePlugin(`plugin${at}`, setup))
    const app = await startApp({ routes: routesFor('a', 'b', 'c'), at: '/a', plugins, ...options })
    return { ...app, plugins }
  }
}
