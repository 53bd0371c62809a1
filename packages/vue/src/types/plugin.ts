/** What a plugin is, and what it can do. `R` is the type of a route. */
import type { RouterHistory } from '@switchyard/core/history/types'
import type {
  Behind,
  Move,
  Navigation,
  NavigationStatus,
} from '@switchyard/core/navigation/navigation'
import type { GuardPoint } from '@switchyard/core/navigation/phases'
import type { RawLocation, Route } from '@switchyard/core/types'

/* eslint-disable @typescript-eslint/no-explicit-any -- apps, instances and nodes differ by Vue version */

/** For the `plugins` option. It serves one router. */
export interface RouterPlugin {
  readonly name: string
}

/** One navigation. Every hook gets the same object for it. A redirect begins another. */
export interface PluginNavigation<R = Route> extends Navigation<R> {
  /** What it does to the history. */
  readonly move: Move
  readonly status: NavigationStatus
  /** What made it fail, or the error of a lazy component that it goes on without. */
  readonly error: unknown
  /** The page that stays on screen behind `to`: see `keepBehind`. */
  readonly behind: Behind<R> | undefined
  /** Whether it only opens, changes or closes what is in front of the page. */
  readonly keepsPage: boolean
  /** `false` if its location asks for no scrolling. */
  readonly scroll: boolean | undefined
}

/** The page that a view is about to render. Assign to its fields to change that. */
export interface PluginPage<R extends { matched: unknown[] } = Route> {
  /** The route that the view shows. */
  readonly route: R
  readonly record: R['matched'][number]
  /** The name of the view. */
  readonly view: string
  /** How many views stand around this one. */
  readonly depth: number
  /** Whether the route was given to the view, as by `<router-view :route>`. */
  readonly isPinned: boolean
  /** `false` if the view is inside a page that is deactivated, and so shows an earlier route. */
  readonly isActive: boolean
  /** With none, the view shows nothing. One that is not the record's own runs no guards. */
  component: object | undefined
  props: Record<string, unknown>
  /** With another key, the page mounts afresh. On Vue 3, a key written in the view's slot wins. */
  key: unknown
  /** Set it when `component` only stands in for the page. `pageCache` does not keep such a one. */
  isStandIn?: boolean
  /** Makes the view render again after any navigation, and not only when its record or props change. */
  followRoute(): void
  /** Gets Vue's node for the page once it is made, and gives the node to use. */
  editNode(edit: (node: any) => unknown): void
}

/** `false` refuses a navigation, an error fails it, a location redirects it, the rest lets it pass. */
type Answer<Location> = void | boolean | Error | Location

/** What a plugin's `setup` gets. Hooks run in the order of the `plugins` option. */
export interface PluginContext<
  R extends { matched: unknown[] } = Route,
  Location = RawLocation,
  Router = { options: { scrollBehavior?: unknown } },
> {
  /** The router. It is still being made during `setup`, so use it in hooks only. */
  readonly router: Router
  readonly history: RouterHistory
  /** The route of a location, in the same form for both APIs. */
  resolve(location: Location): R
  /** A record's route as the app declared it, with any fields of the plugin's own. */
  configOf(record: R['matched'][number]): object
  /** All that a lazy component's module exports, once it has loaded. */
  moduleOf(component: unknown): object | undefined
  /** Navigates to the current URL again, guards and all. The promise never rejects. */
  revisit(): Promise<void>
  /** Tells the router's `onError` listeners. */
  reportError(error: unknown): void
  /** Vue's `shallowRef`, which Vue 2.6 does not export. */
  shallowRef<T>(value: T): { value: T }

  /** Takes part in each navigation at a point. It waits for a promise, and fails if this throws. */
  guard(
    point: GuardPoint,
    guard: (navigation: PluginNavigation<R>) => Answer<Location> | PromiseLike<Answer<Location>>,
  ): void
  /** A lazy component failed to load. With `true`, the navigation goes on without it. */
  onLoadError(
    hook: (
      navigation: PluginNavigation<R>,
      record: R['matched'][number],
      error: unknown,
    ) => boolean,
  ): void
  /**
   * Says that a navigation will arrive before its page is ready, which `onBeforeShow`, `onShown` and
   * `scrollBehavior` then wait for. Once it is, pass the result a function that shows the page.
   */
  deferPage(navigation: PluginNavigation<R>): (show: () => void) => void
  /** The new page is about to show, and waits for a promise. Usually that is just before arrival. */
  onBeforeShow(hook: (navigation: PluginNavigation<R>) => void | PromiseLike<void>): void
  /** The route, or its history entry, has just changed. No watcher or view has seen it yet. */
  onArrive(hook: (navigation: PluginNavigation<R>) => unknown): void
  /** A navigation is over. Its `status` says how. */
  onEnd(hook: (navigation: PluginNavigation<R>) => unknown): void
  /** The page of the latest arrival is on screen, after Suspense and `out-in` transitions. */
  onShown(hook: (navigation: PluginNavigation<R>) => unknown): void

  /** Runs before the first navigation. The function that it returns runs when the last app is gone. */
  onStart(hook: () => (() => unknown) | void): void
  /** An app takes up the router: a root instance on Vue 2, an app on Vue 3. */
  onApp(hook: (app: any) => unknown): void

  /**
   * Asked before each navigation's guards. The page that it gives stays in the app's views, with its
   * own `$route`, and the plugin shows the new route itself. One plugin of a router can do this.
   */
  keepBehind(pick: (navigation: PluginNavigation<R>) => Behind<R> | undefined): void
  /** Runs in each view's render, which follows the refs that it reads. */
  onPage(hook: (page: PluginPage<R>) => unknown): void
  /** On Vue 3: gets all the nodes that a view has rendered, those of its slot too. */
  onViewNodes(hook: (nodes: any, depth: number) => unknown): void
  /** Gives components a `$route` and `useRoute()` of their own. The first ref that is found counts. */
  provideRoute(find: (instance: any) => { readonly value: R } | undefined): void
}

/** The third argument of `definePlugin`. */
export interface PluginOptions {
  /** Whether the plugin also runs where there is no `window`. */
  server?: boolean
}

/** The type of `definePlugin`. */
export type DefinePlugin<Context> = <Members extends object | void = void>(
  name: string,
  setup: (context: Context) => Members,
  options?: PluginOptions,
) => RouterPlugin & (Members extends object ? Members : unknown)
