import { createRequire } from 'node:module'
import type VueRouter from 'vue-router3'

const require = createRequire(import.meta.url)
const Published: typeof VueRouter = require('vue-router3')

/** The oracle gets its own copy of Vue, since a router installs itself on the constructor. */
export const OracleVue = require('vue2.7/dist/vue.common.dev.js')

/**
 * vue-router 3.6.5, with one change: a loop of `redirect` options overflows its stack, which can
 * take seconds, so here it is cut short and leaves a mark.
 */
export class OracleRouter extends Published {
  looped = false

  override match(...args: Parameters<VueRouter['match']>): ReturnType<VueRouter['match']> {
    let reads = 0
    for (const record of this.getRoutes()) {
      const { redirect } = record
      if (!redirect) continue
      const get = (): unknown => {
        if (++reads < 100) return redirect
        this.looped = true
      }
      Object.defineProperty(record, 'redirect', { get })
    }
    const route = super.match(...args)
    reads = -Infinity
    return route
  }
}
