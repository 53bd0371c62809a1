import { NavigationFailureType } from '@switchyard/core/navigation/failures'
import type { NavigationType } from '@switchyard/core/navigation/navigation'
import { START_LOCATION } from '@switchyard/core/navigation/start-location'
import { createEntryStore, takeOverScrolling } from '@switchyard/core/scroll/positions'
import type { Route } from '@switchyard/core/types'
import type { Binding } from '../../runtime/binding'
import { definePlugin } from '../define'
import { loadType } from '../shared/load-type'
import { checkOptions } from '../shared/options'
import type { RouterPlugin } from '../../runtime/plugin'
import { createPursuit, type Goal, type Pursuit } from './pursuit'
import { isOffsets, type Offsets } from './scrollers'
import { createStage } from './stage'

function goalOf(to: Route, from: Route, type: NavigationType, saved?: Offsets): Goal {
  if (saved) return { offsets: saved, anchor: '' }
  const isSamePage = type === 'initial' || to.path === from.path
  const stays = isSamePage && (type === 'initial' || to.hash)
  return { offsets: stays ? undefined : {}, anchor: to.hash }
}

function start({ router, core, adapter }: Binding): () => void {
  const { hooks } = core
  const withWindow = !(router as { options: { scrollBehavior?: unknown } }).options.scrollBehavior
  const store = createEntryStore<Offsets>('switchyard:offsets')
  let { route, position } = core
  let pursuit: Pursuit | undefined
  /** Whether the latest navigation has led to another entry, which even a duplicate can. */
  let hasMoved = false
  /** A plain `<a href="#id">` is a `pop` too, but its entry only looks like an earlier one. */
  let isNewEntry = false

  function remember(): void {
    if (pursuit) store.set(position, route.fullPath, pursuit.offsets())
  }

  function pursue(goal: Goal, from: Route): void {
    pursuit?.stop()
    const anchor = withWindow ? goal.anchor : ''
    pursuit = createPursuit({ ...goal, anchor }, createStage(route, from, withWindow))
    if (goal.offsets || anchor) adapter.nextTick(pursuit.start)
  }

  /** By position too: two entries may have one URL. */
  function onChange(): void {
    hasMoved = route !== core.route || position !== core.position
    if (!hasMoved) return
    const from = route
    remember()
    ;({ route, position } = core)
    if (route === START_LOCATION) return
    const type = route === from ? 'pop' : core.navigation.type
    // A filter that writes itself into the URL is no reason to move, or to give up restoring.
    if (type === 'replace' && route.path === from.path && (!route.hash || route.hash === from.hash))
      return
    const isReturn = type === 'initial' ? loadType() !== 'navigate' : type === 'pop' && !isNewEntry
    const saved = isReturn && store.get(position, route.fullPath)
    pursue(goalOf(route, from, type, isOffsets(saved) ? saved : undefined), from)
  }

  const onPopState = ({ state }: PopStateEvent): void => void (isNewEntry = state === null)
  window.addEventListener('popstate', onPopState, true)
  const cleanUps = [
    () => window.removeEventListener('popstate', onPopState, true),
    () => pursuit?.stop(),
    takeOverScrolling(store, remember),
    hooks.change.add(onChange),
    // A second click on the link to the current anchor scrolls to it again.
    hooks.afterEach.add((to, _from, failure) => {
      const isRepeat = failure?.type === NavigationFailureType.duplicated && !hasMoved
      if (isRepeat && to.hash) pursue({ anchor: to.hash }, route)
      hasMoved = false
    }),
  ]
  return () => cleanUps.forEach((cleanUp) => cleanUp())
}

/**
 * A plugin that scrolls to the top or the anchor of a new page, and to where a page was left on
 * back, forward and reload: the window, and every element with a `data-scroll-key`.
 */
export function scrollRestoration(): RouterPlugin
export function scrollRestoration(options?: unknown): RouterPlugin {
  checkOptions('scrollRestoration', options, {})
  return definePlugin('scrollRestoration', (binding) => {
    binding.core.hooks.start.add(() => start(binding))
  })
}
