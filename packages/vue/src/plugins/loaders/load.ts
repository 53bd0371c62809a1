/** A load is one loader's data for one set of inputs. */
import { routerError } from '@switchyard/core/diagnostics/report'
import type { Route } from '@switchyard/core/types'
import { isError, isObject, noop } from '@switchyard/core/values'
import type { LoaderArguments, LoaderOptions } from '../../types/define-loader'
import type { Report } from './failures'
import { areSame, valueOf, watched, type Inputs, type Part } from './inputs'
import { statusOf } from './interrupts'

/** What `defineLoader` was given. These are fields of the composable that it returns. */
export interface Loader extends LoaderOptions {
  label: string
  run(given: LoaderArguments): unknown
}

export interface Load {
  readonly loader: Loader
  inputs: Inputs
  /** The loads that it has asked for with `get`. */
  needs: Load[]
  /** Set while it runs. */
  running?: Running
  data?: unknown
  /** Whether there is something to show, even if a later run has failed. */
  hasData?: boolean
  error?: unknown
  /** When the latest run ended. */
  time: number
  /** It runs again before it is next used. */
  isStale?: boolean
  /** It was made ahead of a navigation, and no page has used it yet. */
  isEarly?: boolean
  /** It came from the server, where it asked for other loads. */
  hadNeeds?: boolean
}

interface Running {
  route: Route
  controller: AbortController
  /** The parts of the route that the loader has taken, and has read nothing from so far. */
  unread: Set<Part>
}

/** What a run needs of the pool that its load is in. */
export interface Surroundings {
  context: unknown
  obtain(loader: Loader, route: Route): Load
  until(condition: () => unknown): Promise<void>
  onSettled(): void
  report: Report
}

export function checkLoader(loader: unknown, where: string): Loader {
  if (!(loader as Loader | undefined)?.run) throw routerError('NOT_A_LOADER', where)
  return loader as Loader
}

/** Whether a load, or any that it needs, passes a test. */
export function involves(load: Load, test: (load: Load) => unknown): boolean {
  return !!test(load) || load.needs.some((need) => involves(need, test))
}

/** Whether running the loader for this route would read the same values. */
export function fits(load: Load, route: Route): boolean {
  return !involves(load, ({ inputs, running }) => {
    // A loader that holds the params is likely to read them after an `await`.
    const mayDiffer = (part: Part): boolean =>
      valueOf(route, part) !== valueOf(running!.route, part)
    return !areSame(inputs, route) || (running && [...running.unread].some(mayDiffer))
  })
}

export function abort(load: Load): void {
  const { running } = load
  load.running = undefined
  running?.controller.abort()
}

/** The loads on the way from one to another, if it needs that. */
function chain(from: Load, to: Load): Load[] {
  const next = from !== to && from.needs.find((need) => involves(need, (load) => load === to))
  return next ? [from, ...chain(next, to)] : from === to ? [to] : []
}

export function run(load: Load, route: Route, pool: Surroundings): void {
  const running: Running = { route, controller: new AbortController(), unread: new Set() }
  const isLatest = (): boolean => load.running === running

  function take<P extends Part>(part: P): Route[P] {
    running.unread.add(part)
    return watched(route, part, (name) => {
      running.unread.delete(part)
      if (isLatest()) load.inputs[name] = valueOf(route, name)
    })
  }

  async function dataOf(loader: unknown): Promise<unknown> {
    const aborted = new Error('Aborted')
    if (!isLatest()) throw aborted
    const need = pool.obtain(checkLoader(loader, 'get()'), route)
    const cycle = chain(need, load).map(({ loader }) => loader.label)
    if (cycle.length) throw routerError('LOADER_CYCLE', [...cycle, cycle[0]].join(' -> '))
    if (!load.needs.includes(need)) load.needs.push(need)
    await pool.until(() => !need.running || !isLatest())
    if (need.error || !isLatest()) throw need.error ?? aborted
    // It was started for another route, and has since read something that differs here.
    if (fits(need, route)) return need.data
    load.needs = load.needs.filter((other) => other !== need)
    return dataOf(loader)
  }

  function settle(outcome: Partial<Load>): void {
    if (!isLatest()) return
    Object.assign(load, outcome, { running: undefined, time: Date.now() })
    const { error } = outcome
    // What came through `get` has been reported by the loader that threw it.
    if (error && !load.needs.some((need) => need.error === error)) pool.report(error, route)
    pool.onSettled()
  }

  abort(load)
  // The data on screen came from the old inputs, so those still count.
  if (load.hasData) for (const need of load.needs) Object.assign(load.inputs, inputsOf(need))
  Object.assign(load, { running, needs: [], isStale: false, hadNeeds: false })
  const given: LoaderArguments = {
    get params(): Route['params'] {
      return take('params')
    },
    get query(): Route['query'] {
      return take('query')
    },
    signal: running.controller.signal,
    context: pool.context,
    get<Data>(loader: unknown): Promise<Data> {
      const data = dataOf(loader)
      // The loader may fail on something else before it awaits this.
      data.catch(noop)
      return data as Promise<Data>
    },
  }
  new Promise((resolve) => resolve(load.loader.run(given))).then(
    (data) => settle({ data, hasData: true, error: undefined }),
    (thrown: unknown) => {
      const error = isError(thrown) || isObject(thrown) ? thrown : new Error(`${thrown as string}`)
      // Old data beats an error page, unless the thing is gone.
      settle({ error, hasData: load.hasData && statusOf(error) !== 404 })
    },
  )
}

/** With those of the loads that it needs. */
export function inputsOf({ inputs, needs }: Load): Inputs {
  return Object.assign({}, inputs, ...needs.map(inputsOf))
}
