import { BINDING } from '@switchyard/core/binding-key'
import { routerError } from '@switchyard/core/diagnostics/report'
import { createWebHashHistory } from '@switchyard/core/history/hash'
import { createMemoryHistory } from '@switchyard/core/history/memory'
import type { RouterHistory } from '@switchyard/core/history/types'
import { createWebHistory } from '@switchyard/core/history/web'
import { attachScrollBehavior } from '@switchyard/core/scroll/behavior'
import { findElement } from '@switchyard/core/scroll/scroll-to'
import { noop } from '@switchyard/core/values'
import { markRaw } from '../runtime/mark-raw'
import type { LegacyAdapter } from './adapter'
import { createLegacyBinding, type LegacyBinding } from './binding'
import type { Hook, Location, Route, RouteConfig, RouterOptions } from './types'

function historyFor({ history, abstract, root, hashbang = true }: RouterOptions): RouterHistory {
  if (abstract || typeof window === 'undefined') return createMemoryHistory()
  return history ? createWebHistory(root ?? undefined) : createWebHashHistory(hashbang ? '#!' : '#')
}

function followScrolling({ core, adapter }: LegacyBinding, saves: boolean | undefined): void {
  if (saves) attachScrollBehavior(core, async (_to, _from, saved) => saved, adapter.nextTick)
  core.hooks.afterEach.add(({ hash }, _from, failure) => {
    if (!hash || failure || core.navigation.type === 'pop') return
    adapter.nextTick(() => findElement(hash)?.scrollIntoView())
  })
}

const partsOf = (router: object): LegacyBinding => (router as { [BINDING]: LegacyBinding })[BINDING]

function checkHook<T>(method: string, hook: T): T {
  if (typeof hook === 'function') return hook
  throw routerError('BAD_ARGUMENT', `router.${method}()`, 'a function')
}

/** The methods of vue-router 0.7's API. The entry gives it an adapter for the installed Vue. */
export abstract class LegacyRouter {
  /** The options as they were passed. */
  readonly options: RouterOptions
  /** The root instance, once there is one. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- its type depends on the Vue version
  app: any = null

  constructor(options: RouterOptions, adapter: LegacyAdapter) {
    this.options = options
    const binding = createLegacyBinding(this, historyFor(options), adapter)
    Object.defineProperty(markRaw(this), BINDING, { value: binding })
    if (options.suppressTransitionError) binding.core.hooks.error.add(noop)
    if (!options.abstract && typeof window !== 'undefined') {
      followScrolling(binding, options.saveScrollPosition)
    }
  }

  /** Called by `app.use(router)`. The router starts as the app mounts. */
  install(app: unknown): void {
    partsOf(this).adapter.install(app, partsOf(this))
  }

  /** Adds routes, by path. */
  map(routes: Record<string, RouteConfig>): this {
    const { map, onChange } = partsOf(this)
    map.add(routes)
    for (const refresh of onChange.list) refresh()
    return this
  }

  /** Adds one route. */
  on(path: string, route: RouteConfig): this {
    return this.map({ [path]: route })
  }

  /** Sends each path to another, with its params and query. */
  redirect(targets: Record<string, string>): this {
    partsOf(this).map.addRewrites('redirect', targets)
    return this
  }

  /** Shows another path's route under each path. The URL stays. */
  alias(targets: Record<string, string>): this {
    partsOf(this).map.addRewrites('alias', targets)
    return this
  }

  /** Adds a hook that decides on every transition, before those of components. */
  beforeEach(hook: Hook): this {
    partsOf(this).beforeEach.add(checkHook('beforeEach', hook))
    return this
  }

  /** Adds a hook that runs once `$route` has changed, before `activate` and `data`. */
  afterEach(hook: (transition: { to: Route; from: Route }) => unknown): this {
    partsOf(this).afterEach.add(checkHook('afterEach', hook))
    return this
  }

  /** Goes to a location and adds a history entry. */
  go(location: string | Location): void {
    partsOf(this).go(location)
  }

  /** As `go`, but in place of the current history entry. */
  replace(location: string | Location): void {
    partsOf(this).go(location, true)
  }

  /** Mounts the app and goes to the current URL. After `stop`, it needs no arguments. */
  start(App?: object, container?: string | Element, onStarted?: () => void): void {
    if (this.app) partsOf(this).start()
    else if (App && container) partsOf(this).adapter.mount(App, container, partsOf(this))
    else throw routerError('BAD_ARGUMENT', 'router.start()', 'a component and an element')
    onStarted?.()
  }

  /** Stops following the URL. The current page stays. */
  stop(): void {
    partsOf(this).core.stop()
  }
}
