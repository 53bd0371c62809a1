/** Shows a route with `meta.modal` over the page that it was reached from. */
import { warn } from '@switchyard/core/diagnostics/report'
import { isSameRecord } from '@switchyard/core/navigation/phases'
import { START_LOCATION } from '@switchyard/core/navigation/start-location'
import type { Route, RouteRecord } from '@switchyard/core/types'
import { noop } from '@switchyard/core/values'
import type { ModalRoutes } from '../../types/modal'
import { definePlugin, type PluginContext, type PluginNavigation } from '../define'
import { checkOptions } from '../shared/options'
import type { Modal, Outlet } from './outlet'

type Behind = PluginNavigation['behind']

/** Browsers keep about half as many entries. */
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
  let isClosing = false

  context.keepBehind(({ to, from, type, move }) => {
    const record = to.matched.find(isModal)
    if (!record || type === 'initial') return
    if (!outlets.size) return void (__DEV__ && warn('NO_ROUTER_MODAL', to.path))
    if (type === 'pop' && !move.isNewEntry) {
      const known = entries.get(move.entry)
      if (known?.fullPath === to.fullPath) return known.behind
      // An entry from before a reload. Only a page that comes before it can be closed to.
      if (move.delta < 0) return
    }
    const page = behind ?? { route: from, entry }
    // From one photo's full page to the next, it stays a full page.
    return page.route.matched.some((other) => isSameRecord(other, record)) ? undefined : page
  })

  context.onArrive(({ to, type, move, behind: next }) => {
    behind = next
    entry = move.entry
    entries.delete(entry)
    if (type !== 'initial' && to.matched.some(isModal)) {
      entries.set(entry, { fullPath: to.fullPath, behind })
    }
    if (entries.size > MAX_ENTRIES) entries.delete([...entries.keys()][0])
    // A modal that closes keeps its last route while it unmounts.
    if (behind) route.value = to
    behindRoute.value = behind?.route
  })
  context.onEnd(() => (isClosing = false))
  context.onShown(() => outlets.forEach((outlet) => outlet.onShown()))
  context.onStart(() => () => (behind = behindRoute.value = undefined))
  context.provideRoute((instance) =>
    [...outlets].some((outlet) => outlet.contains(instance)) ? route : undefined,
  )

  function close(): void {
    if (!behind || isClosing) return
    isClosing = true
    // A modal that has replaced the page's own entry has none to go back to.
    if (behind.entry < entry) return context.history.go(behind.entry - entry)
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
