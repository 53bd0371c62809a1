/** The composable that a loader is. It holds no state: that belongs to the router's plugin. */
import { routerError } from '@switchyard/core/diagnostics/report'
import { START_LOCATION } from '@switchyard/core/navigation/start-location'
import { computed, onActivated, onDeactivated, onScopeDispose, watch } from 'vue'
import { useRouter } from '../../composables'
import { pageRouteFor } from '../../composables/page-route'
import type { DefineLoader, LoaderOptions, LoaderResult } from '../../types/define-loader'
import { findPlugin } from '../shared/find-plugin'
import { checkOptions } from '../shared/options'
import type { Internals } from '.'
import type { Load, Loader } from './load'
import type { DataReader } from './store'

function useLoader(loader: Loader): LoaderResult<unknown> {
  const route = pageRouteFor(`loader ${loader.label}`)
  const store = findPlugin<Internals>(useRouter(), 'loaders')?.store
  if (!store) throw routerError('MISSING_PLUGIN', `loader ${loader.label}`, 'loaders')
  const { pool, routes, readers } = store
  const reader: DataReader = { route: route.value, isActive: true }
  const isListed = (): boolean => routes.loadersOf(route.value).includes(loader)
  if (reader.route !== START_LOCATION && !isListed()) {
    throw routerError('LOADER_NOT_IN_ROUTE', loader.label, reader.route.path)
  }

  readers.add(reader)
  watch(route, (to) => {
    reader.route = to
    store.update()
  })
  onActivated(() => (reader.isActive = true))
  onDeactivated(() => (reader.isActive = false))
  onScopeDispose(() => {
    readers.delete(reader)
    // Later, since a page that takes this one's place may need the same data.
    void Promise.resolve().then(store.update)
  })

  function find(): Load | undefined {
    pool.track()
    return isListed() ? pool.find(loader, route.value) : undefined
  }

  let last: unknown
  return {
    // A page that is on its way out still renders, and needs the data that it had.
    data: computed(() => {
      const load = find()
      return load && (load.hasData || loader.lazy) ? (last = load.data) : last
    }),
    error: computed(() => find()?.error),
    loading: computed(() => !!find()?.running),
    reload() {
      const own = find()
      return store.refresh((load) => load === own)
    },
  }
}

const flag = { expected: 'true or false', accepts: (value: unknown) => value === !!value }

function define(...given: unknown[]): Loader {
  const name = typeof given[0] === 'function' ? undefined : String(given.shift())
  const [run, options] = given as [Loader['run'], LoaderOptions | undefined]
  if (typeof run !== 'function') throw routerError('BAD_ARGUMENT', 'defineLoader()', 'a function')
  checkOptions('defineLoader', options, {
    staleTime: {
      expected: 'a number of milliseconds',
      accepts: (time) => typeof time === 'number' && time >= 0,
    },
    lazy: flag,
    prefetch: flag,
  })
  // A loader with no name is known by the start of its code.
  const label = `"${run.name || name || String(run).replace(/\s+/g, ' ').slice(0, 60)}"`
  const loader: Loader = Object.assign(() => useLoader(loader), options, { run, label })
  return loader
}

/** Makes a loader: list it in a route's `load`, and call it in `setup` to get its data. */
export const defineLoader = define as object as DefineLoader
