import { routerError } from '@switchyard/core/diagnostics/report'
import { loadComponents } from '@switchyard/core/navigation/lazy'
import { START_LOCATION } from '@switchyard/core/navigation/start-location'
import type { RawLocation, Route } from '@switchyard/core/types'
import type { Loaders, LoadersOptions, LoadersState } from '../../types/loaders'
import { definePlugin, type PluginContext } from '../define'
import { checkOptions } from '../shared/options'
import { followRedirects } from '../shared/redirects'
import { dehydrate, type Hydration } from './hydration'
import { checkLoader } from './load'
import { joinNavigations } from './navigation'
import { createStore, type Store } from './store'
import type { Uncached } from './views'

/** What the plugin has beside its public members: for the composables, and for `prefetch`. */
export interface Internals {
  store: Store
  prefetch(route: Route): Promise<void>
}

type Members = Omit<Loaders<RawLocation>, 'name' | 'hydrate'> & Internals

export function createLoaders<Location>(
  uncached: Uncached,
  options: LoadersOptions = {},
): Loaders<Location> {
  checkOptions('loaders', options, {
    context: { expected: '', accepts: () => true },
    onError: { expected: 'a function', accepts: (hook) => typeof hook === 'function' },
    pendingDelay: {
      expected: 'a number of milliseconds',
      accepts: (delay) => Number.isFinite(delay) && (delay as number) >= 0,
    },
  })
  const hydration: Hydration = {}

  function setup(context: PluginContext): Members {
    const store = createStore(context, options, uncached)
    const { pool, routes, views } = store

    joinNavigations(context, store, options.pendingDelay ?? 200, hydration)
    context.onStart(() => () => {
      store.current = START_LOCATION
      store.behind = undefined
      void store.refresh(() => true)
    })

    /** `prefetch` does not ask for a failed chunk again at every hover. */
    const unloadable = new WeakSet<object>()

    /** Loaders start beside the chunks, which may then bring more. */
    async function warm(route: Route, isPrefetch?: boolean): Promise<void> {
      const records = route.matched.filter((record) => !isPrefetch || !unloadable.has(record))
      const chunks = new Promise((done) =>
        loadComponents(records, done, false, (record) => !!unloadable.add(record)),
      )
      await Promise.all([store.warm(route, isPrefetch), chunks])
      await store.warm(route, isPrefetch)
    }

    return {
      store,
      get error(): Error | undefined {
        pool.track()
        return views.obstacleOf(store.current)?.error as Error | undefined
      },
      invalidate(loader) {
        const only = loader && checkLoader(loader, 'invalidate()')
        return store.refresh((load) => !only || load.loader === only)
      },
      preload: async (location) => warm(followRedirects(context, location, store.current)),
      prefetch: (route) => warm(route, true),
      dehydrate: () => dehydrate(store.current, routes),
    }
  }

  const plugin = definePlugin('loaders', setup, { server: true })
  return Object.assign(plugin, {
    hydrate(state: LoadersState): void {
      if (!Array.isArray(state?.loads)) {
        throw routerError('BAD_ARGUMENT', 'hydrate()', 'what dehydrate() gave on the server')
      }
      if (hydration.isOver) throw routerError('HYDRATE_TOO_LATE')
      hydration.state = state
    },
  }) as Loaders<Location>
}
