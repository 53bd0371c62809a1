/** Shows a route's `pending` or `error` view in the place of its page. */
import type { Route } from '@switchyard/core/types'
import type { PluginContext, PluginPage } from '../define'
import type { Obstacle } from './routes'

/** Gives what to render for a component, so that no `<keep-alive>` takes it for the page. */
export type Uncached = (component: object) => object

export interface Views {
  /** What the views show for a route. One that is no longer active keeps what it had. */
  obstacleOf(route: Route): Obstacle | undefined
  show(route: Route, obstacle: Obstacle | undefined): void
}

export function createViews(
  context: PluginContext,
  uncached: Uncached,
  onUnknownRoute: (route: Route) => void,
): Views {
  const shown = new WeakMap<Route, Obstacle | undefined>()
  /** Views depend on this alone, so they do not render while all goes well. */
  const changes = context.shallowRef({})
  const retry = (): Promise<void> => context.revisit()

  function obstacleOf(route: Route): Obstacle | undefined {
    void changes.value
    return shown.get(route)
  }

  function standIn(page: PluginPage, { error, record, owner = record, view }: Obstacle): void {
    const { matched } = page.route
    const hidden = matched.slice(matched.indexOf(owner))
    if (!hidden.includes(page.record)) return
    const first = hidden.find(({ components }) => components)
    const isMainView = page.view === 'default' || !first!.components!.default
    page.component = view && page.record === first && isMainView ? uncached(view) : undefined
    Object.assign(page, { props: error ? { error, retry } : {}, key: undefined, isStandIn: true })
    page.followRoute()
  }

  context.onPage((page) => {
    if (!shown.has(page.route)) onUnknownRoute(page.route)
    const obstacle = obstacleOf(page.route)
    if (obstacle) standIn(page, obstacle)
  })

  return {
    obstacleOf,
    show(route, obstacle): void {
      const before = shown.get(route)
      shown.set(route, obstacle)
      const keys = ['error', 'record', 'owner'] as const
      if (keys.some((key) => before?.[key] !== obstacle?.[key])) changes.value = {}
    },
  }
}
