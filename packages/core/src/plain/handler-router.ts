/** A router for pages with no framework: a URL runs a function. */
import { routerError } from '../diagnostics/report'
import { createModernMatcher } from '../dialects/modern/matcher'
import { createResolver } from '../dialects/modern/resolve'
import type { RouterHistory } from '../history/types'
import { checkTrail } from '../navigation/redirects'
import { START_LOCATION } from '../navigation/start-location'
import type { Query, Route } from '../types'
import { decode } from '../url/encoding'
import { isPromise } from '../values'
import { interceptLinks } from './intercept-links'

/** What a handler is told of the URL. */
export interface HandlerRoute {
  path: string
  /** The path, query and hash. */
  fullPath: string
  /** Decoded. A param that repeats, as in `:tags+`, is an array. */
  params: Record<string, string | string[]>
  query: Query
  hash: string
}

/** Runs for a URL. The route is also `this`. */
export type RouteHandler = (this: HandlerRoute, route: HandlerRoute) => unknown

/** What `createHandlerRouter` gives. Its methods chain. */
export interface HandlerRouter {
  readonly history: RouterHistory
  /** Adds a handler for a pattern such as `/order/:id(\\d+)` or `/files/*path`. */
  get(pattern: string, handler: RouteHandler): HandlerRouter
  /** Sets the handler for URLs that match no pattern. */
  error(handler: RouteHandler): HandlerRouter
  /** Runs the current URL's handler, follows back and forward, and takes over plain links. */
  start(): HandlerRouter
  /** Undoes `start`. */
  stop(): HandlerRouter
  /** Changes the URL and, once started, runs its handler. The current URL adds no entry. */
  navigate(to: string, options?: { replace?: boolean }): HandlerRouter
}

/** `*path` takes the rest of the URL, slashes and all. A bare `*` calls it `pathMatch`. */
function withSplat(pattern: string): string {
  return pattern.replace(/(?:^|\/)\*(\w*)(?=\/|$)/g, (_, name) => `/:${name || 'pathMatch'}(.*)`)
}

/** In hash mode, a link to `#notes` moves the history too. */
function isAtAnchor(history: RouterHistory): boolean {
  if (!history.createHref('/').includes('#') || /^(#!?\/|$)/.test(location.hash)) return false
  return !!document.getElementById(decode(location.hash.slice(1)))
}

/** Makes a router that runs functions. The most specific pattern wins. */
export function createHandlerRouter(options: { history: RouterHistory }): HandlerRouter {
  const history = options?.history
  if (!history) throw routerError('NO_HISTORY', 'createHandlerRouter')
  const matcher = createModernMatcher([], {})
  const resolve = createResolver(matcher, {}, history.createHref)
  const here = (): Route => resolve(history.location || '/', () => START_LOCATION)
  /** The URLs whose handlers are running, each sent on by the one before. */
  const trail: string[] = []
  let fallback: RouteHandler | undefined
  let cleanUps: (() => void)[] | undefined

  function run(): void {
    const depth = trail.length
    try {
      const { path, fullPath, params, query, hash, matched } = here()
      const route = { path, fullPath, params, query, hash } as HandlerRoute
      const handler = (matched[0]?.components!.default as RouteHandler | undefined) ?? fallback
      trail.push(fullPath)
      checkTrail(trail)
      const result = handler?.call(route, route)
      if (isPromise(result)) result.then(undefined, console.error)
    } catch (error) {
      console.error(error)
    }
    trail.length = depth
  }

  function check(method: string, isRight: boolean, expected: string): void {
    if (!isRight) throw routerError('BAD_ARGUMENT', `router.${method}()`, expected)
  }

  const router: HandlerRouter = {
    history,
    get(pattern, handler) {
      const isRight = typeof pattern === 'string' && typeof handler === 'function'
      check('get', isRight, 'a pattern and a function')
      matcher.addRoute({ path: withSplat(pattern), component: handler })
      return router
    },
    error(handler) {
      check('error', typeof handler === 'function', 'a function')
      fallback = handler
      return router
    },
    start() {
      if (cleanUps) return router
      cleanUps = [history.listen(() => isAtAnchor(history) || run())]
      if (typeof document !== 'undefined') cleanUps.push(interceptLinks(router))
      run()
      return router
    },
    stop() {
      cleanUps?.forEach((cleanUp) => cleanUp())
      cleanUps = undefined
      return router
    },
    navigate(to, { replace } = {}) {
      check('navigate', typeof to === 'string', 'a URL')
      const { fullPath } = resolve(to, here)
      const isHere = decode(fullPath) === decode(history.location || '/')
      history[replace || isHere ? 'replace' : 'push'](fullPath)
      if (cleanUps) run()
      return router
    },
  }
  return router
}
