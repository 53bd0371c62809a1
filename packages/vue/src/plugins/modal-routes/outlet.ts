/** The part of `<RouterModal>` that is the same on every version of Vue. */
import { warn } from '@switchyard/core/diagnostics/report'
import { START_LOCATION } from '@switchyard/core/navigation/start-location'
import type { Route } from '@switchyard/core/types'
import { routeLocationKey, routerViewLocationKey, viewDepthKey } from '../../composables/keys'
import { findPlugin } from '../shared/find-plugin'

/** What the plugin gives its components. */
export interface Modal {
  /** The `<RouterModal>`s that exist. */
  readonly outlets: Set<Outlet>
  /** The route in the modal. */
  readonly route: { readonly value: Route }
  /** The index of the modal's record in `matched`, while one is open. Reactive. */
  depth(): number | undefined
  close(): void
}

export interface Outlet {
  contains(instance: object): boolean
  onShown(): void
}

/** Nothing on the server, where the plugin does not run. */
export function modalOf(router: unknown): Modal | undefined {
  const plugin = findPlugin<{ modal?: Modal }>(router, 'modalRoutes')
  if (__DEV__ && !plugin) warn('MISSING_PLUGIN', '<RouterModal>', 'modalRoutes')
  return plugin?.modal
}

/** What makes the views, links and composables inside a modal follow its route. */
export function provisionsOf(modal: Modal): Record<symbol, unknown> {
  const live = {}
  for (const key of Object.keys(START_LOCATION) as (keyof Route)[]) {
    Object.defineProperty(live, key, { get: () => modal.route.value[key], enumerable: true })
  }
  return {
    [routeLocationKey]: live,
    [routerViewLocationKey]: modal.route,
    [viewDepthKey]: modal.depth(),
  }
}

/** Drives a native `<dialog>`. The router decides when it closes, since a guard may refuse. */
export interface Dialog {
  listeners: Record<'cancel' | 'close', (event: Event) => void>
  /** For the element's `ref`. */
  attach(element: HTMLDialogElement | undefined): void
  onShown(): void
}

export function createDialog(close: () => void): Dialog {
  let dialog: HTMLDialogElement | undefined
  let hasOwnName: boolean

  function open(): void {
    if (!dialog?.isConnected || dialog.open) return
    // jsdom has the element, and not its methods.
    if (dialog.showModal) dialog.showModal()
    else dialog.setAttribute('open', '')
  }

  function name(): void {
    if (!dialog || hasOwnName) return
    const heading = dialog.querySelector('h1, h2, h3')?.textContent?.trim()
    dialog.setAttribute('aria-label', heading || document.title)
  }

  /** A file input's `cancel` bubbles. */
  const ofDialog =
    (listener: (event: Event) => void) =>
    (event: Event): void =>
      event.target === dialog ? listener(event) : undefined

  return {
    listeners: {
      cancel: ofDialog((event) => {
        event.preventDefault()
        close()
      }),
      // By `<form method="dialog">`, or by a second Escape, which cannot be prevented.
      close: ofDialog(() => {
        open()
        close()
      }),
    },
    attach(element): void {
      const old = dialog
      dialog = element
      // Closing it while it is in the document gives the focus back to what opened it.
      old?.close?.()
      hasOwnName = !!element?.matches('[aria-label], [aria-labelledby]')
      name()
      open()
    },
    onShown(): void {
      name()
      // What had the focus may have gone with the previous page, or with its `pending` view.
      if (dialog && !dialog.contains(document.activeElement)) dialog.focus()
    },
  }
}
