/** Ties a router core to Vue: mirrors its state into shallow refs, and counts the apps that use it. */
import { BINDING } from '@switchyard/core/binding-key'
import type { CompatOptions } from '@switchyard/core/diagnostics/compat'
import { routerError } from '@switchyard/core/diagnostics/report'
import { createHooks, type Hooks } from '@switchyard/core/hooks'
import type { Navigation } from '@switchyard/core/navigation/navigation'
import type { RouterCore } from '@switchyard/core/navigation/router-core'
import type { Route } from '@switchyard/core/types'
import type { Adapter, ShallowRef } from './adapter'
import type { LinkRules } from './link/rules'
import { markRaw } from './mark-raw'
import { attachPlugins, type RenderHooks } from './plugin'
import { createScope, showRoute, type Scope } from './scope'
import type { ViewRules } from './view/page'

/** What an API decides about the components. */
export interface Api {
  link: LinkRules
  view: ViewRules
  /** Whether the router's fields are refs, which an app's reactive state is expected to unwrap. */
  hasRefs?: boolean
  /** Runs when the first app takes up the router. */
  start(): void
}

/** What components and plugins know of a router, whichever API it speaks. */
export interface Binding {
  readonly router: { options: CompatOptions & { plugins?: unknown; scrollBehavior?: unknown } }
  readonly core: RouterCore
  readonly adapter: Adapter
  readonly api: Api
  /** The router's route, as in the address bar: `router.currentRoute`. */
  readonly route: ShallowRef<Route>
  /** What views, links and `$route` show: the same route, or the one behind it while a modal is open. */
  readonly scope: Scope
  readonly navigation: ShallowRef<Navigation>
  readonly canGoBack: ShallowRef<boolean>
  /** Changes with the route table. */
  readonly table: ShallowRef<number>
  /** Root instances on Vue 2, apps on Vue 3. */
  readonly apps: unknown[]
  /** An app takes up the router, and has rendered nothing yet. */
  readonly onApp: Hooks<(app: unknown) => void>
  /** Absent unless a plugin takes part in rendering. */
  render?: RenderHooks
}

export function bind(
  router: Binding['router'],
  core: RouterCore,
  adapter: Adapter,
  api: Api,
): Binding {
  const { shallowRef } = adapter
  // Vue 2.6 has no `shallowRef` to import.
  if (!shallowRef) throw routerError('VUE_TOO_OLD', 'vue-switchyard/vue2')
  const binding: Binding = {
    router,
    core,
    adapter,
    api,
    route: shallowRef(core.route),
    scope: createScope(shallowRef, core.route),
    navigation: shallowRef(core.navigation),
    canGoBack: shallowRef(core.sync.canGoBack),
    table: shallowRef(0),
    apps: [],
    onApp: createHooks(),
  }
  core.hooks.change.add(() => {
    binding.navigation.value = core.navigation
    binding.canGoBack.value = core.sync.canGoBack
    showRoute(binding.scope, core.behind?.route ?? core.route)
    binding.route.value = core.route
  })
  Object.defineProperty(router, BINDING, { value: markRaw(binding) })
  if (!(api.hasRefs && adapter.unwrapsRefs)) markRaw(router)
  attachPlugins(binding, router.options.plugins)
  return binding
}

/** Makes the router's route a ref that frameworks and test tools can assign to, with no navigation. */
export function assignableRoute({ route, core }: Binding): ShallowRef<Route> {
  const set = (given: Route): unknown => given === core.route || core.assign(given)
  return Object.create(route, { value: { get: () => route.value, set } })
}

/** A mock of a router has none. */
export function bindingOf(router: unknown): Binding | undefined {
  return (router as { [BINDING]?: Binding } | undefined)?.[BINDING]
}

export function attachApp({ apps, api, onApp }: Binding, app: unknown): void {
  for (const hook of onApp.list) hook(app)
  if (apps.push(app) === 1) api.start()
}

/** With the last app gone, the router lets go of its history and of every listener. */
export function detachApp({ apps, core }: Binding, app: unknown): void {
  if (!apps.includes(app)) return
  apps.splice(apps.indexOf(app), 1)
  if (!apps.length) core.stop()
}
