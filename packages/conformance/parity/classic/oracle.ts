import { createRequire } from 'node:module'
import { isDeepStrictEqual } from 'node:util'
import type VueRouter from 'vue-router3'
import type { Route } from 'vue-router3'
import { OTHER_ROUTE } from './differences'
import { describeRoute } from './play/describe'

const require = createRequire(import.meta.url)
const Published: typeof VueRouter = require('vue-router3')

/** The oracle gets its own copy of Vue, since a router installs itself on the constructor. */
export const OracleVue = require('vue2.7/dist/vue.common.dev.js')

/** What the oracle's abstract mode keeps. */
interface Stack {
  stack?: Route[]
  index: number
}

/**
 * vue-router 3.6.5, which leaves a mark where it does something that we deliberately do not. There
 * is one change: a loop of `redirect` options would overflow its stack, so it is cut short.
 */
export class OracleRouter extends Published {
  marks: string[] = []

  override match(...args: Parameters<VueRouter['match']>): Route {
    let reads = 0
    for (const record of this.getRoutes()) {
      const { redirect } = record
      if (!redirect) continue
      const get = (): unknown => {
        if (++reads < 100) return redirect
        this.marks.push('redirect loop')
      }
      Object.defineProperty(record, 'redirect', { get })
    }
    try {
      const route = super.match(...args)
      const paths = [route.path, route.redirectedFrom ?? '/']
      if (
        paths.some((path) => !/^\/(?!\/)/.test(path)) ||
        `${route.params.pathMatch}`.startsWith('//')
      ) {
        this.marks.push('not one leading slash')
      }
      if (route.path === '/' && !route.name && !route.matched.length) {
        const count = this.marks.length
        const root = super.match('/')
        const loops = this.marks.splice(count).length
        this.marks.push('root probed')
        if (loops || root.matched.length || root.path !== '/') this.marks.push('empty path')
      }
      return route
    } catch (error) {
      if (`${error}`.includes('redirect failed')) this.marks.push('redirect to an unknown name')
      if (error instanceof RangeError) this.marks.push('redirect loop')
      throw error
    } finally {
      reads = -Infinity
    }
  }

  /** Marks left here concern a link or a lookup, and no navigation. */
  override resolve(...args: Parameters<VueRouter['resolve']>): ReturnType<VueRouter['resolve']> {
    const count = this.marks.length
    const resolved = super.resolve(...args)
    const marks = this.marks.splice(count)
    this.marks.push(...marks.map((mark) => (OTHER_ROUTE.includes(mark) ? 'other link' : mark)))
    return resolved
  }

  override go(delta: number): void {
    const { stack, index } = Reflect.get(this, 'history') as Stack
    const kept = stack?.[index + delta]
    if (kept && !isDeepStrictEqual(describeRoute(kept), describeRoute(this.match(kept.fullPath)))) {
      this.marks.push('entry that its URL does not give')
    }
    super.go(delta)
  }
}
