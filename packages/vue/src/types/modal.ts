import type { RouterPlugin } from './plugin'

/** What `modalRoutes` gives: the plugin, and the handle on its modal. */
export interface ModalRoutes<Route> extends RouterPlugin {
  /** The route of the page behind, while a modal is open. Reactive. */
  readonly behind: Route | undefined
  /** Returns to the page behind, however many modals have been visited. */
  close(): void
}

/** What the slot of `<RouterModal>` gets. It renders only while a modal is open. */
export interface RouterModalSlotScope<Route> {
  /** For `<component :is>`. */
  Component: object
  route: Route
  close(): void
}
