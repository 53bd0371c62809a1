/** Which guards a navigation meets, and in what order. */
import type { Hooks } from '../hooks'
import type { EnterCallback, Guard, Route, RouteRecord } from '../types'
import { toArray } from '../values'
import type { ComponentGuardName, NavigationDialect, Reply } from './dialect'
import type { ViewCallback } from './enter-order'
import { loadComponents } from './lazy'
import type { NavigationState } from './navigation'

export type Step = (reply: Reply) => void

/** Lists its steps when its turn comes, since earlier phases load components and add guards. */
export type Phase = () => Step[]

/**
 * Where a plugin can take part in a navigation:
 *
 * - `'start'`: before any guard;
 * - `'beforeLoad'`: after `beforeEach` and `beforeEnter`, before lazy components load;
 * - `'afterLoad'`: once they have loaded, before `beforeRouteEnter`;
 * - `'beforeArrive'`: after `beforeResolve`, when every guard has agreed.
 */
export type GuardPoint = 'start' | 'beforeLoad' | 'afterLoad' | 'beforeArrive'

export interface PluginStep {
  point: GuardPoint
  /** In development: what added it, for Vue DevTools. */
  owner?: string
  run(navigation: NavigationState, reply: Reply): void
}

export type RecordChanges = Record<'leaving' | 'staying' | 'entering', RouteRecord[]>

export interface GlobalGuards {
  beforeEach: Hooks<Guard>
  beforeResolve: Hooks<Guard>
  pluginSteps: Hooks<PluginStep>
  /** Takes the place of `compareRecords`, where more is on screen than the route. */
  compare?(navigation: NavigationState): RecordChanges
  /** Whether a navigation goes on without a lazy component that failed to load. */
  toleratesLoadError?(navigation: NavigationState, record: RouteRecord, error: Error): boolean
  /** The records that a route arrived without. Their `beforeRouteEnter` is still to run. */
  unloaded?: WeakMap<Route, RouteRecord[]>
}

export interface Plan {
  phases: Phase[]
  /** Hands the entered records the callbacks from `next(vm => ...)`. For a confirmed navigation. */
  confirm(): void
}

export function isSameRecord(a: RouteRecord, b: RouteRecord): boolean {
  return (a.aliasOf ?? a) === (b.aliasOf ?? b)
}

/** Whether a route has matched the record, or an alias of it. */
export function holds(route: Route, record: RouteRecord): boolean {
  return route.matched.some((other) => isSameRecord(other, record))
}

export function compareRecords(to: Route, from: Route): RecordChanges {
  return {
    leaving: from.matched.filter((record) => !holds(to, record)).reverse(),
    staying: from.matched.filter((record) => holds(to, record)),
    entering: to.matched.filter((record) => !holds(from, record)),
  }
}

export function planNavigation(
  navigation: NavigationState,
  globals: GlobalGuards,
  dialect: NavigationDialect,
): Plan {
  const { to, from } = navigation
  const { leaving, staying, entering } = globals.compare?.(navigation) ?? compareRecords(to, from)
  const unloaded = globals.unloaded?.get(from) ?? []
  const callbacks: ViewCallback[] = []

  function ask(guards: Iterable<Guard> = [], instance?: unknown): Step[] {
    // `isPrivate && guard` gives `false` for no guard.
    return [...guards]
      .filter(Boolean)
      .map((guard) => (reply) => dialect.callGuard(guard, instance, to, from, reply))
  }

  /** A component that is not on the page has no say in leaving or updating it. */
  function askInstances(records: RouteRecord[], name: ComponentGuardName, flip?: boolean): Step[] {
    return records.flatMap(({ components, instances }) => {
      const views = Object.keys(components ?? {}).filter((view) => instances[view])
      return (flip ? views.reverse() : views).flatMap((view) =>
        ask(dialect.guardsOf(components![view], name), instances[view]),
      )
    })
  }

  function askEntering(record: RouteRecord): Step[] {
    return Object.entries(record.components ?? {}).flatMap(([view, component]) =>
      ask(dialect.guardsOf(component, 'beforeRouteEnter')).map((step): Step => (reply) => {
        function answer(value: unknown): void {
          // It runs in the middle of a patch, where an exception would stop Vue 2 for good.
          function callback(instance: unknown): void {
            try {
              ;(value as EnterCallback)(instance)
            } catch (error) {
              reply.fail(error)
            }
          }
          if (typeof value === 'function') callbacks.push({ record, view, callback })
          reply.answer(value)
        }
        step({ ...reply, answer })
      }),
    )
  }

  function askPlugins(at: GuardPoint): Step[] {
    return globals.pluginSteps.list
      .filter(({ point }) => point === at)
      .map((step) => (reply) => step.run(navigation, reply))
  }

  function load({ answer, fail }: Reply): void {
    // A guard may have put a lazy component on a record that stays.
    loadComponents(
      to.matched,
      (error) => (error ? fail(error) : answer()),
      dialect.keepsRejections,
      globals.toleratesLoadError?.bind(undefined, navigation),
    )
  }

  return {
    phases: [
      () => [
        ...askPlugins('start'),
        ...askInstances(leaving, 'beforeRouteLeave', dialect.leavesViewsInReverse),
        ...leaving.flatMap((record) => ask(record.leaveGuards)),
      ],
      () => ask(globals.beforeEach.list),
      () => [
        ...askInstances(staying, 'beforeRouteUpdate'),
        ...staying.flatMap((record) => ask(record.updateGuards)),
      ],
      () => entering.flatMap((record) => ask(toArray(record.beforeEnter))),
      () => [...askPlugins('beforeLoad'), load, ...askPlugins('afterLoad')],
      () =>
        [...staying.filter((record) => unloaded.includes(record)), ...entering].flatMap(
          askEntering,
        ),
      () => [...ask(globals.beforeResolve.list), ...askPlugins('beforeArrive')],
    ],
    confirm(): void {
      for (const record of entering) record.enterCallbacks = {}
      const ordered = dialect.orderEnterCallbacks?.(callbacks) ?? callbacks
      for (const { record, view, callback } of ordered) {
        ;(record.enterCallbacks[view] ??= []).push(callback)
      }
    },
  }
}
