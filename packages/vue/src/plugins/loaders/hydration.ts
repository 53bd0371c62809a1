/** Takes a page's data from the server to the browser. A loader is known by its place in the route. */
import type { Route } from '@switchyard/core/types'
import type { LoadersState } from '../../types/loaders'
import { statusOf } from './interrupts'
import { inputsOf, type Load } from './load'
import type { Pool } from './pool'
import type { Routes } from './routes'

/** The server's data, on its way from `hydrate` to the first navigation. */
export interface Hydration {
  state?: LoadersState
  /** A navigation has started loaders, so the server's data would come too late. */
  isOver?: boolean
}

const patternOf = ({ matched }: Route): string => matched.map(({ path }) => path).join()

export function dehydrate(route: Route, routes: Routes): LoadersState {
  const loads = routes.loadsOf(route).map((load) => {
    const { data, hasData, error, needs } = load
    // No stack, and no other field: the state is public.
    const told = error && { message: (error as Error).message, status: statusOf(error) }
    return { inputs: inputsOf(load), data, hasData, error: told, hadNeeds: needs.length > 0 }
  })
  return { route: patternOf(route), loads }
}

export function hydrate(state: LoadersState, route: Route, routes: Routes, pool: Pool): void {
  const loaders = routes.loadersOf(route)
  if (state.route !== patternOf(route) || state.loads.length !== loaders.length) return
  loaders.forEach((loader, at) => {
    const load = { ...(state.loads[at] as Load), loader, needs: [], time: Date.now() }
    load.error &&= Object.assign(new Error(), load.error)
    if (load.hasData || load.error) pool.loads.add(load)
  })
}
