/** How a router takes its plugins on, and how its views let them take part. */
import { routerError } from '@switchyard/core/diagnostics/report'
import type { Route } from '@switchyard/core/types'
import type { RouterPlugin } from '../types/plugin'
import type { ShallowRef } from './adapter'
import type { Binding } from './binding'
import type { Scope } from './scope'
import type { Page } from './view/page'

/** What `definePlugin` makes. */
export interface Plugin extends RouterPlugin {
  attach(binding: Binding, all: RouterPlugin[]): void
}

/** Only a router with plugins has these. Nodes and instances are the installed Vue's own. */
export interface RenderHooks {
  /**
   * Lets the plugins change a page, has `render` make its node, and lets them change that.
   *
   * @param scope - Absent for a view that was given its route.
   */
  page<Node>(page: Page, scope: Scope | undefined, render: (page: Page) => Node): Node | undefined
  viewNodes(nodes: unknown, depth: number): void
  routeOf(instance: object): Readonly<ShallowRef<Route>> | undefined
}

export function attachPlugins(binding: Binding, plugins: unknown = []): void {
  if (!Array.isArray(plugins) || !plugins.every((plugin?: Plugin) => plugin?.attach)) {
    throw routerError('BAD_PLUGINS')
  }
  for (const plugin of plugins as Plugin[]) plugin.attach(binding, plugins)
}
