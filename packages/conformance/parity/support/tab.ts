import { setImmediate } from 'node:timers/promises'
import { vi } from 'vitest'

interface SessionHistory {
  _entries: unknown[]
  _currentIndex: number
}

// No public API empties a tab's history, and a new jsdom for each journey is too slow.
declare const jsdom: { window: { _sessionHistory: SessionHistory } }
const session = jsdom.window._sessionHistory

/** Makes the window look like a new tab at `url`, with no entry behind or ahead. */
export function openTab(url: string): void {
  history.pushState(null, '', url)
  session._entries.splice(0, session._currentIndex)
  session._currentIndex = 0
  sessionStorage.clear()
}

export const address = (): string => location.pathname + location.search + location.hash

export const position = (): string => `${session._currentIndex + 1} of ${history.length}`

/** Waits until no promise, render, timer or history traversal is left to run. */
export async function settle(): Promise<void> {
  await setImmediate()
  while (vi.getTimerCount()) {
    vi.advanceTimersToNextTimer()
    await setImmediate()
  }
}
