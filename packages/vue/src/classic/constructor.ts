import type { Adapter } from '../runtime/adapter'
import { classicLink } from './components'
import { ClassicRouter } from './router'
import type { RouterOptions } from '../types/classic'

/**
 * An entry's `Router`, for its versions of Vue. It is a function and not a class, because a subclass
 * that is compiled to ES5 runs `Router.call(this, options)`, which a class refuses.
 */
export function createRouterClass(adapter: Adapter): unknown {
  function Router(this: ClassicRouter, options: RouterOptions = {}): void {
    this['setUp'](options, adapter)
  }
  Router.install = (Vue: unknown): void => adapter.install(Vue, classicLink)
  Object.setPrototypeOf(Router.prototype, ClassicRouter.prototype)
  return Object.setPrototypeOf(Router, ClassicRouter)
}
