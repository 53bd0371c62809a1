/** Keeps track of how the history stands to the current route, and brings the two back in step. */
import type { HistoryMove, HistoryState, RouterHistory } from '../history/types'
import type { Route } from '../types'
import type { Move, NavigationState, NavigationType } from './navigation'

export interface HistorySync {
  /** The position of the history entry that the current route belongs to. */
  position: number
  canGoBack: boolean
  /** The history has moved by itself, ahead of the route. */
  note(move: HistoryMove): void
  /** The facts of a navigation that begins now. Everything else reads them from the navigation. */
  moveOf(type: NavigationType): Move
  /** Gives a confirmed navigation its entry. */
  write(navigation: NavigationState, state: object | undefined): void
  /** Makes the history's current entry that of the current route. */
  adoptEntry(): void
  /** Browsers cannot cancel back or forward, so undo it by travelling the same distance. */
  restore(route: Route): void
  /** Forgets the moves that no navigation has followed. */
  reset(): void
}

export function createHistorySync(history: RouterHistory): HistorySync {
  /** How far back and forward have taken the history from the current route's entry. */
  let drift = 0
  /** The latest move since the history last agreed with the route. `drift` may still be 0. */
  let moved: HistoryMove | undefined

  const positionNow = (): number => Number(history.state?.position) || 0

  const sync: HistorySync = {
    position: 0,
    canGoBack: false,
    note(move) {
      drift += move.delta
      moved = move
    },
    moveOf: (type) => ({
      type,
      delta: type === 'pop' ? drift : 0,
      entry: positionNow() + (type === 'push' ? 1 : 0),
      isNewEntry:
        type === 'push' ||
        !!(moved ? moved.isNewEntry : type === 'initial' && history.startsOnNewEntry),
      hasUAVisualTransition: type === 'pop' && !!moved?.hasUAVisualTransition,
    }),
    write({ type, to: { fullPath } }, state) {
      if (type === 'push') history.push(fullPath, state as HistoryState)
      else if (type !== 'pop' || history.location !== fullPath || Object.keys(state ?? {}).length) {
        history.replace(fullPath, state as HistoryState)
      }
      moved = undefined
    },
    adoptEntry() {
      drift = 0
      sync.position = positionNow()
      sync.canGoBack = history.state?.back != null
    },
    restore({ fullPath }) {
      const distance = drift
      if (!moved) return
      sync.reset()
      if (distance) history.go(-distance, false)
      // The right position may hold another URL, as when the address bar has replaced the entry.
      const isBack = !distance || history.state?.position === sync.position
      if (isBack && history.location !== fullPath) history.replace(fullPath)
    },
    reset() {
      drift = 0
      moved = undefined
    },
  }
  return sync
}
