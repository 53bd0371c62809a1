import type { NavigationType } from '@switchyard/core/navigation/navigation'
import {
  createEntryStore,
  takeOverScrolling,
  type EntryStore,
} from '@switchyard/core/scroll/positions'
import type { Route } from '@switchyard/core/types'
import { isSameAddress } from '@switchyard/core/url/parts'
import {
  definePlugin,
  type PluginContext,
  type PluginNavigation,
  type RouterPlugin,
} from '../define'
import { loadType } from '../shared/load-type'
import { checkOptions } from '../shared/options'
import { createScrollAttempt, type ScrollTarget, type ScrollAttempt } from './attempt'
import { isOffsets, type Offsets } from './scrollers'
import { watchLayout } from './layout'

function targetOf(to: Route, from: Route, type: NavigationType, saved?: Offsets): ScrollTarget {
  if (saved) return { offsets: saved, anchor: '' }
  const isSamePage = type === 'initial' || isSameAddress(to.path, from.path)
  const stays = isSamePage && (type === 'initial' || to.hash)
  return { offsets: stays ? undefined : {}, anchor: to.hash }
}

/** Back and forward still restore the position. */
function isOptedOut({ to, type, scroll }: PluginNavigation): boolean {
  const declared = [to, ...[...to.matched].reverse()].map(
    ({ meta }) => (meta as { scroll?: unknown }).scroll,
  )
  const setting = [scroll, ...declared].find((given) => given !== undefined)
  return setting === false && (type === 'push' || type === 'replace')
}

function setup({ router, guard, onStart, onArrive, onEnd, onShown }: PluginContext): void {
  let store: EntryStore<Offsets>
  let withWindow: boolean
  /** The route on screen, and the position of its history entry. */
  let current: { route: Route; entry: number } | undefined
  let attempt: ScrollAttempt | undefined
  /** Whether the attempt is still to start, once its page is on screen. */
  let isWaiting = false

  /** As of the last frame that scrolled. */
  let drawnOffsets: Offsets | undefined
  /** As they were before the browser jumped to a plain anchor, while that navigation runs. */
  let offsetsBeforeJump: Offsets | undefined

  function remember(): void {
    if (!current || !attempt) return
    store.set(current.entry, current.route.fullPath, offsetsBeforeJump ?? attempt.offsets())
  }

  function onScroll(): void {
    drawnOffsets = attempt?.offsets()
  }

  function prepare(target: ScrollTarget, to: Route, from: Route): void {
    attempt?.stop()
    const anchor = withWindow ? target.anchor : ''
    attempt = createScrollAttempt({ ...target, anchor }, watchLayout(to, from, withWindow))
    isWaiting = !!(target.offsets || anchor)
  }

  function start(): void {
    if (isWaiting) attempt!.start()
    isWaiting = false
    onScroll()
  }

  onStart(() => {
    store = createEntryStore('switchyard:offsets')
    withWindow = !router.options.scrollBehavior
    const restoreBrowserScrolling = takeOverScrolling(store, remember)
    addEventListener('scroll', onScroll, true)
    return (): void => {
      removeEventListener('scroll', onScroll, true)
      attempt?.stop()
      current = undefined
      restoreBrowserScrolling()
    }
  })

  // The browser jumps to a plain anchor by itself: Firefox before the router hears of it, and
  // Chromium while guards run. The `scroll` event of that jump comes a frame later.
  guard('start', ({ move }) => {
    offsetsBeforeJump = move.type === 'pop' && move.isNewEntry ? drawnOffsets : undefined
  })

  onArrive((navigation) => {
    const { to, from, type, move } = navigation
    remember()
    // Under a modal the offsets are those of the page behind, which a reload does not bring back.
    current = { route: navigation.behind?.route ?? to, entry: move.entry }
    // A filter that writes itself into the URL is no reason to move, or to give up restoring.
    const isSamePath = isSameAddress(to.path, from.path)
    if (type === 'replace' && isSamePath && (!to.hash || to.hash === from.hash)) return
    if (navigation.keepsPage) return
    if (isOptedOut(navigation)) return prepare({ anchor: '' }, to, from)
    const isReturn =
      type === 'initial' ? loadType() !== 'navigate' : type === 'pop' && !move.isNewEntry
    const saved = isReturn && store.get(move.entry, current.route.fullPath)
    prepare(targetOf(to, from, type, isOffsets(saved) ? saved : undefined), to, from)
  })

  onShown(start)

  // A second click on the link to the current anchor scrolls to it again.
  onEnd(({ to, from, status, delta }) => {
    if (status !== 'cancelled') offsetsBeforeJump = undefined
    if (status !== 'duplicated' || delta || !to.hash) return
    prepare({ anchor: to.hash }, from, from)
    start()
  })
}

/**
 * A plugin that scrolls to the top or the anchor of a new page, and to where a page was left on
 * back, forward and reload: the window, and every element with a `data-scroll-key`.
 */
export function scrollRestoration(): RouterPlugin
export function scrollRestoration(options?: unknown): RouterPlugin {
  checkOptions('scrollRestoration', options, {})
  return definePlugin('scrollRestoration', setup)
}
