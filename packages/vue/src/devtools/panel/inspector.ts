/** The inspector: the current route, the latest navigations, the cached pages and the route table. */
import type { NavigationStatus } from '@switchyard/core/navigation/navigation'
import type { Route } from '@switchyard/core/types'
import { mapValues } from '@switchyard/core/values'
import type { CustomInspectorNode } from '@vue/devtools-api'
import { findPlugin } from '../../plugins/shared/find-plugin'
import type { Listener, Trace } from '../trace/log'
import type { Item } from './item'
import { tag, type Color, type Panel } from './panel'
import { routeItems } from './route-tree'
import { describeRoute, toRows } from './values'
import { describeSteps, describeTrace, verdictOf } from './words'

/** What `pageCache` lists in its public `entries`. */
interface CachedPage {
  key: string
  route: Route
  depth: number
}

/**
 * In milliseconds after the last change. DevTools 7 and 8 keep only the last of all inspectors'
 * updates that come close together, and a new page makes the Components tab send some of its own.
 */
const SEND_DELAYS = [300, 1000]

const STATUS_TAGS: Record<NavigationStatus, Parameters<typeof tag>> = {
  pending: ['waiting', 'blue'],
  arrived: ['arrived', 'green'],
  aborted: ['refused', 'red'],
  failed: ['failed', 'red'],
  redirected: ['redirected', 'amber'],
  cancelled: ['cancelled', 'grey'],
  duplicated: ['already there', 'grey'],
}

function navigationItem(trace: Trace): Item {
  const { to, status } = trace.navigation
  return {
    id: `navigation:${trace.id}`,
    label: to.fullPath,
    tags: [tag(...STATUS_TAGS[status])],
    children: [],
    details: () => ({ Navigation: describeTrace(trace), Steps: describeSteps(trace) }),
  }
}

function navigationsItem(traces: Trace[]): Item {
  const lines = (): string[][] =>
    traces.map((trace) => [`#${trace.id} ${trace.navigation.to.fullPath}`, verdictOf(trace)])
  return {
    id: 'navigations',
    label: 'Navigations',
    tags: traces.slice(0, 1).map(({ navigation }) => tag(...STATUS_TAGS[navigation.status])),
    children: traces.map(navigationItem),
    details: () => ({ 'Newest first': Object.fromEntries(lines()) }),
  }
}

function cacheItem(pages: readonly CachedPage[], shown: (Route | undefined)[]): Item {
  const children = pages.map(({ key, route, depth }): Item => {
    const [state, color]: [string, Color] = shown.includes(route)
      ? ['active', 'blue']
      : ['inactive', 'grey']
    return {
      id: `page:${key}`,
      label: route.fullPath,
      tags: [tag(state, color), ...(depth ? [tag(`depth ${depth}`, 'grey')] : [])],
      children: [],
      details: () => ({ 'Cached page': { state, key, depth }, Route: describeRoute(route) }),
    }
  })
  return {
    id: 'page-cache',
    label: 'Page cache',
    tags: [tag(String(pages.length), 'grey')],
    children,
    details: () => ({ 'Page cache': { pages: children.map(({ label }) => label) } }),
  }
}

function toNode({ id, label, tags, children }: Item): CustomInspectorNode {
  return { id, label, tags, children: children.map(toNode) }
}

const flatten = (items: Item[]): Item[] =>
  items.flatMap((item) => [item, ...flatten(item.children)])

export function addInspector({ api, app, number, binding, log, watch }: Panel): Listener {
  // DevTools 7 and 8 show their Router tab for an id that starts like this.
  const id = `router-inspector:${number}`
  const label = number ? `Router ${number + 1}` : 'Router'
  api.addInspector({ id, label, icon: 'alt_route', treeFilterPlaceholder: 'A name or a URL' })
  const { core } = binding
  const cache = findPlugin<{ entries: readonly CachedPage[] }>(binding.router, 'pageCache')

  function itemsFor(filter: string): Item[] {
    const routes = routeItems(binding, filter)
    if (filter) return routes
    const { route, behind } = core
    const current: Item = {
      id: 'current',
      label: 'Current route',
      tags: [tag(route.fullPath, 'green')],
      children: [],
      details: () => ({
        'Current route': { ...describeRoute(route), behind: behind && describeRoute(behind.route) },
      }),
    }
    const cached = cache ? [cacheItem(cache.entries, [route, behind?.route])] : []
    return [current, navigationsItem(log.traces), ...cached, ...routes]
  }

  const isOwn = (payload: { app: unknown; inspectorId: string }): boolean =>
    payload.app === app && payload.inspectorId === id

  api.on.getInspectorTree((payload) => {
    if (isOwn(payload)) payload.rootNodes = itemsFor(payload.filter?.trim() ?? '').map(toNode)
  })
  api.on.getInspectorState((payload) => {
    if (!isOwn(payload)) return
    const item = flatten(itemsFor('')).find(({ id }) => id === payload.nodeId)
    payload.state = mapValues(item?.details(), toRows)
  })

  function send(): void {
    api.sendInspectorTree(id)
    api.sendInspectorState(id)
  }
  let timers: ReturnType<typeof setTimeout>[] = []
  function refresh(): void {
    timers.forEach(clearTimeout)
    timers = SEND_DELAYS.map((delay) => setTimeout(send, delay))
  }
  watch(() => [binding.table.value, binding.route.value, cache?.entries], refresh)
  return refresh
}
