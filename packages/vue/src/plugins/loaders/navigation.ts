/** The part that loaders take in a navigation: they start beside its chunks, and it waits for them. */
import type { Route } from '@switchyard/core/types'
import type { PluginContext, PluginNavigation } from '../define'
import { warnIfNotFound } from './failures'
import { hydrate, type Hydration } from './hydration'
import { Redirect } from './interrupts'
import { involves, type Load } from './load'
import type { Store, DataReader } from './store'

/** What the plugin keeps for the latest navigation, once its guards have let it through. */
interface Attempt {
  /** One for each route that it has to load. */
  readers: DataReader[]
  timer?: ReturnType<typeof setTimeout>
  isSlow?: boolean
  reveal?: Store['reveal']
}

/** A modal that returns from the history brings the page behind it along. */
function routesToLoad({ to, behind, keepsPage }: PluginNavigation): Route[] {
  return behind && !keepsPage ? [behind.route, to] : [to]
}

export function joinNavigations(
  context: PluginContext,
  store: Store,
  pendingDelay: number,
  hydration: Hydration,
): void {
  const { pool, routes, readers } = store
  const attempts = new WeakMap<PluginNavigation, Attempt>()
  // What a server leaves unfinished, the browser would have to load again.
  const isServer = typeof window === 'undefined'

  /** The first load, from the outermost route inwards, that holds the navigation up. */
  function blockerOf(to: Route): Load | undefined {
    // A load that this route shared may since have read a param that differs, so obtain, not find.
    const loads = routes
      .loadersOf(to)
      .filter(({ lazy }) => isServer || !lazy)
      .map((loader) => pool.obtain(loader, to))
    const first = loads.find(
      ({ running, error, hasData, loader }) =>
        running || error instanceof Redirect || !(hasData || loader.lazy),
    )
    const mayWait = isServer && !(first?.error instanceof Redirect)
    return (mayWait && loads.find(({ running }) => running)) || first
  }

  /** A `pending` view further up must not take the place of a layout that is staying. */
  function hasPendingView(to: Route, from: Route): boolean {
    const { view, error, owner, record } = routes.obstacleOf(to) ?? {}
    return !!view && !error && (owner === record || !from.matched.includes(owner!))
  }

  function start(attempt: Attempt): void {
    for (const reader of attempt.readers) {
      // Throws for a bad `load`, before anything has changed.
      if (routes.loadersOf(reader.route).length) hydration.isOver = true
      readers.add(reader)
    }
    store.update()
  }

  // A classic router navigates while it is installed, and `hydrate` may be on the next line.
  context.guard('beforeLoad', ({ to }) => {
    const mayCome = !hydration.isOver && !hydration.state && routes.loadersOf(to).length
    return mayCome ? Promise.resolve() : undefined
  })

  context.guard('beforeLoad', (navigation) => {
    const ahead = routesToLoad(navigation)
    const attempt: Attempt = {
      readers: ahead.map((route) => ({ route, isActive: true, isAhead: true })),
    }
    attempts.set(navigation, attempt)
    // Results that have expired go first, and what has failed gets another try.
    store.update()
    const known = ahead.flatMap((route) => routes.loadsOf(route))
    pool.expire((load) => load.error && known.some((at) => involves(at, (need) => need === load)))
    // The server's data goes by the whole list of loaders, which lazy components add to.
    if (!hydration.state) start(attempt)
    if (isServer) return
    attempt.timer = setTimeout(() => {
      attempt.isSlow = true
      pool.notify()
    }, pendingDelay)
  })

  context.onLoadError(({ to }, record, error) => {
    const errors = routes.chunkErrors.get(to) ?? new Map()
    routes.chunkErrors.set(to, errors.set(record, error))
    const { view } = routes.obstacleAt(to, record, error)
    if (view) pool.report(error, to)
    return !!view
  })

  context.guard('afterLoad', (navigation) => {
    const attempt = attempts.get(navigation)!
    if (hydration.state) hydrate(hydration.state, navigation.to, routes, pool)
    hydration.state = undefined
    start(attempt)

    const ahead = routesToLoad(navigation)
    const canShow = (route: Route): unknown =>
      !blockerOf(route)?.running || (attempt.isSlow && hasPendingView(route, navigation.from))
    const mayGoOn = (): unknown => !navigation.pending || ahead.every(canShow)

    function decide(): ReturnType<Parameters<PluginContext['guard']>[1]> {
      if (!mayGoOn()) return pool.until(mayGoOn).then(decide)
      if (!navigation.pending) return
      for (const route of ahead) {
        const { running, error } = blockerOf(route) ?? {}
        if (running) {
          if (route === navigation.to) attempt.reveal = context.deferPage(navigation)
        } else if (error instanceof Redirect) return error.location
        else if (error && !routes.obstacleOf(route)!.view) {
          if (__DEV__) warnIfNotFound(error, route)
          throw error
        }
      }
    }
    return decide()
  })

  context.onArrive((navigation) => {
    if (navigation.to === store.current) return
    const attempt = attempts.get(navigation)
    attempt?.readers.forEach((reader) => readers.delete(reader))
    store.current = navigation.to
    store.behind = navigation.behind?.route
    store.reveal = attempt?.reveal
    store.update()
  })

  context.onEnd((navigation) => {
    const attempt = attempts.get(navigation)
    clearTimeout(attempt?.timer)
    attempt?.readers.forEach((reader) => readers.delete(reader))
    store.update()
  })
}
