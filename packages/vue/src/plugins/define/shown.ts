/**
 * The one answer to "is the new page on screen yet?". It is, unless there is a sign that it is not:
 * a view has rendered it and Vue has not put it in the document, or the page before it is still
 * there and no other has come. No timer takes part.
 */
import { createHooks, type Hooks } from '@switchyard/core/hooks'
import { reportError } from '@switchyard/core/navigation/events'
import type { NavigationState } from '@switchyard/core/navigation/navigation'
import { START_LOCATION } from '@switchyard/core/navigation/start-location'
import type { Route, RouteRecord } from '@switchyard/core/types'
import type { Binding } from '../../runtime/binding'
import type { PluginNavigation } from '../../types/plugin'
import { changedRecords, elementAt, placeOfPage, rootsOf } from '../shared/new-page'
import { renderingOf } from './rendering'

type Hook = (navigation: PluginNavigation) => unknown

const hooksOf = /* @__PURE__ */ new WeakMap<Binding, Hooks<Hook>>()

export function onShown(binding: Binding, hook: Hook): void {
  if (typeof window === 'undefined') return
  if (!hooksOf.has(binding)) hooksOf.set(binding, watchPages(binding))
  hooksOf.get(binding)!.add(hook)
}

function watchPages(binding: Binding): Hooks<Hook> {
  const { core, adapter } = binding
  const hooks = createHooks<Hook>()
  /** The records whose page a view has rendered, and Vue has yet to put in the document. */
  const unmounted = new WeakSet<RouteRecord>()
  /** Those that a view was told to show, whatever the route. Their pages are not leaving. */
  const pinned = new WeakSet<RouteRecord>()
  let shown: Route = START_LOCATION
  let waiting: NavigationState | undefined
  let oldRoots: Node[] = []
  let hasRendered = false
  // A transition takes the old page out with no render to tell of it.
  const observer = new MutationObserver(checkSoon)

  function isShown({ to, deferral }: NavigationState): boolean {
    if (deferral || to.matched.some((record) => unmounted.has(record))) return false
    const place = placeOfPage(to, shown)
    if (!place || elementAt(place, to) || hasRendered) return true
    // The first navigation may end before there is an app.
    return shown !== START_LOCATION && !oldRoots.some((root) => root.isConnected)
  }

  function check(): void {
    const navigation = waiting
    if (!navigation) return
    if (!isShown(navigation)) return observer.observe(document, { childList: true, subtree: true })
    stopWaiting(navigation.to)
    for (const hook of hooks.list) {
      try {
        hook(navigation)
      } catch (error) {
        reportError(core.hooks, error, navigation.to, navigation.from)
      }
    }
  }

  function checkSoon(): void {
    if (waiting) adapter.nextTick(check)
  }

  function stopWaiting(route: Route): void {
    observer.disconnect()
    shown = route
    waiting = undefined
    oldRoots = []
  }

  core.hooks.start.add(() => () => stopWaiting(START_LOCATION))

  core.hooks.arrive.add((navigation) => {
    const leaving = changedRecords(navigation.from, navigation.to)
    oldRoots = [...oldRoots, ...rootsOf(leaving.filter((record) => !pinned.has(record)))]
    // The first page counts as shown even if no view renders it, once the router has moved on.
    if (shown === START_LOCATION) shown = navigation.from
    hasRendered = false
    waiting = navigation
    void navigation.deferral?.then(checkSoon)
  })
  // After the binding's own hook, so that the views have been told to render.
  core.hooks.change.add(checkSoon)

  renderingOf(binding).pageHooks.push((page) => {
    const { record } = page
    pinned[page.isPinned ? 'add' : 'delete'](record)
    if (!page.isActive || (page.view !== 'default' && record.components!.default)) return
    page.editNode((node) => {
      unmounted.add(record)
      return adapter.whenRendered(node, () => {
        unmounted.delete(record)
        hasRendered ||= !!waiting?.to.matched.includes(record)
        checkSoon()
      })
    })
  })
  return hooks
}
