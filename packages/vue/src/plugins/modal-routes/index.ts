/** Shows a route with `meta.modal` over the page that it was reached from. */
import { warn } from '@switchyard/core/diagnostics/report'
import { holds } from '@switchyard/core/navigation/phases'
import { START_LOCATION } from '@switchyard/core/navigation/start-location'
import type { Route, RouteRecord } from '@switchyard/core/types'
import { noop } from '@switchyard/core/values'
import { isSameAddress } from '@switchyard/core/url/parts'
import type { ModalRoutes } from '../../types/modal'
import { definePlugin, type PluginContext, type PluginNavigation } from '../define'
import { checkOptions } from '../shared/options'
import type { Modal, Outlet } from './outlet'

type Behind = PluginNavigation['behind']

/** Chromium and Firefox keep this many entries, and ignore a `go` to one that they have dropped. */
const HISTORY_LENGTH = 50
/** Safari keeps this many. */
const MAX_ENTRIES = 100

const isModal = ({ meta }: RouteRecord): unknown => (meta as { modal?: unknown }).modal

function setup(context: PluginContext): Omit<ModalRoutes<Route>, 'name'> & { modal: Modal } {
  const outlets = new Set<Outlet>()
  const behindRoute = context.shallowRef<Route | undefined>(undefined)
  const route = context.shallowRef(START_LOCATION)
  /** What the modal routes that have been visited were shown over, by their history entry. */
  const entries = new Map<number, { fullPath: string; behind: Behind }>()
  let behind: Behind
  let entry = 0
  let furthestEntry = 0
  let isClosing = false

  context.keepBehind(({ to, from, type, move }) => {
    const record = to.matched.find(isModal)
    if (!record || type === 'initial') return
    if (!outlets.size) return void (__DEV__ && warn('NO_ROUTER_MODAL', to.path))
    if (type === 'pop' && !move.isNewEntry) {
      const known = entries.get(move.entry)
      if (known && isSameAddress(known.fullPath, to.fullPath)) return known.behind
      // An entry from before a reload. Only a page that comes before it can be closed to.
      if (move.delta < 0) return
    }
    const page = behind ?? { route: from, entry }
    // The page's own URL has been matched again, to a record that was added since.
    if (isSameAddress(page.route.path, to.path)) return
    // From one photo's full page to the next, it stays a full page.
    return holds(page.route, record) ? undefined : page
  })

  context.onArrive(({ to, type, move, behind: next }) => {
    behind = next
    entry = move.entry
    furthestEntry = Math.max(furthestEntry, entry)
    entries.delete(entry)
    // Forward must open a modal over the page as it is now, which may have changed its query.
    for (const known of entries.values()) {
      if (!behind && known.behind?.entry === entry) known.behind = { route: to, entry }
    }
    if (type !== 'initial' && to.matched.some(isModal)) {
      entries.set(entry, { fullPath: to.fullPath, behind })
    }
    if (entries.size > MAX_ENTRIES) entries.delete([...entries.keys()][0])
    // A modal that closes keeps its last route while it unmounts.
    if (behind) route.value = to
    behindRoute.value = behind?.route
  })
  context.onEnd(({ status, type }) => {
    if (status === 'cancelled') return
    // The way back ends in another modal if that one has replaced the page's entry.
    const isHalfway = isClosing && status === 'arrived' && type === 'pop' && behind?.entry === entry
    isClosing = false
    if (isHalfway) void Promise.resolve().then(close)
  })
  context.onShown(() => outlets.forEach((outlet) => outlet.onShown()))
  context.onStart(() => () => (behind = behindRoute.value = undefined))
  context.provideRoute((instance) =>
    [...outlets].some((outlet) => outlet.contains(instance)) ? route : undefined,
  )

  function close(): void {
    if (!behind || isClosing) return
    isClosing = true
    // The page's entry is gone if a modal has replaced it, or if too many have come after it.
    const hasEntry = behind.entry < entry && furthestEntry - behind.entry < HISTORY_LENGTH
    if (hasEntry) return context.history.go(behind.entry - entry)
    const router = context.router as object as { replace(to: string): Promise<unknown> }
    router.replace(behind.route.fullPath).catch(noop)
  }

  return {
    get behind(): Route | undefined {
      return behindRoute.value
    },
    close,
    modal: {
      outlets,
      route,
      close,
      depth: () => (behindRoute.value ? route.value.matched.findIndex(isModal) : undefined),
    },
  }
}

export function createModalRoutes<R>(options?: unknown): ModalRoutes<R> {
  checkOptions('modalRoutes', options, {})
  // Before it has a router, and on the server, no modal is open.
  return Object.assign(definePlugin('modalRoutes', setup), { behind: undefined, close: noop })
}
