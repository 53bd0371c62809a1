/** Ties a navigator to Vue: mirrors its state into reactive cells, and counts the apps that use it. */
import { BINDING } from '@switchyard/core/binding-key'
import type { CompatOptions } from '@switchyard/core/diagnostics/compat'
import { routerError } from '@switchyard/core/diagnostics/report'
import { createHooks, type Hooks } from '@switchyard/core/hooks'
import type { Navigation } from '@switchyard/core/navigation/journey'
import type { Navigator } from '@switchyard/core/navigation/navigator'
import type { Route } from '@switchyard/core/types'
import type { Adapter, Cell } from './adapter'
import type { LinkRules } from './link/rules'
import { markRaw } from './mark-raw'
import { attachPlugins } from './plugin'
import { createScope, showRoute, type Scope } from './scope'
import type { Keeper } from './view/keeper'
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
  readonly router: { options: CompatOptions & { plugins?: unknown } }
  readonly navigator: Navigator
  readonly adapter: Adapter
  readonly api: Api
  readonly scope: Scope
  readonly navigation: Cell<Navigation>
  readonly canGoBack: Cell<boolean>
  /** Changes with the route table. */
  readonly table: Cell<number>
  /** Root instances on Vue 2, apps on Vue 3. */
  readonly apps: unknown[]
  /** An app takes up the router, and has rendered nothing yet. */
  readonly onApp: Hooks<(app: unknown) => void>
  keeper?: Keeper
}

export function bind(
  router: Binding['router'],
  navigator: Navigator,
  adapter: Adapter,
  api: Api,
): Binding {
  const { cell } = adapter
  // Vue 2.6 has no `shallowRef` to import.
  if (!cell) throw routerError('VUE_TOO_OLD', 'vue-switchyard/vue2')
  const binding: Binding = {
    router,
    navigator,
    adapter,
    api,
    scope: createScope(cell, navigator.route),
    navigation: cell(navigator.navigation),
    canGoBack: cell(navigator.canGoBack),
    table: cell(0),
    apps: [],
    onApp: createHooks(),
  }
  navigator.hooks.change.add(() => {
    binding.navigation.value = navigator.navigation
    binding.canGoBack.value = navigator.canGoBack
    showRoute(binding.scope, navigator.route)
  })
  Object.defineProperty(router, BINDING, { value: markRaw(binding) })
  if (!(api.hasRefs && adapter.unwrapsRefs)) markRaw(router)
  attachPlugins(binding, router.options.plugins)
  return binding
}

/** Makes the router's route a ref that frameworks and test tools can assign to, with no navigation. */
export function assignableRoute({ scope, navigator }: Binding): Cell<Route> {
  const cell = scope.route
  function set(route: Route): void {
    if (route === scope.current) cell.value = route
    else {
      navigator.route = route
      for (const hook of navigator.hooks.change.list) hook()
    }
  }
  return (scope.route = Object.create(cell, { value: { get: () => cell.value, set } }))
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
export function detachApp({ apps, navigator }: Binding, app: unknown): void {
  if (!apps.includes(app)) return
  apps.splice(apps.indexOf(app), 1)
  if (!apps.length) navigator.stop()
}
