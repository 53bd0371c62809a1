import { createHooks } from '../hooks'
import { normalizeBase } from './base'
import { announceMove, entryAfter, firstEntry, replacedEntry } from './entry'
import type { HistoryListener, HistoryState, RouterHistory } from './types'

/**
 * A history that lives in memory and leaves the address bar alone: for servers, tests and widgets.
 *
 * @param base - Put before every `href`.
 */
export function createMemoryHistory(base?: string): RouterHistory {
  return createEntryList(base, (wanted, last, position) => {
    const landing = Math.max(0, Math.min(wanted, last))
    return landing === position ? undefined : landing
  })
}

/** `land` gives the position at which a `go` ends, or nothing if it is to be ignored. */
export function createEntryList(
  base: string | undefined,
  land: (wanted: number, last: number, position: number) => number | undefined,
): RouterHistory {
  const listeners = createHooks<HistoryListener>()
  const prefix = normalizeBase(base)
  let entries = [firstEntry('', 0)]
  let position = 0

  return {
    base: prefix,
    get location(): string {
      return entries[position].current
    },
    get state(): HistoryState {
      return entries[position]
    },
    push(to: string, data?: HistoryState): void {
      const previous = (entries[position] = { ...entries[position], forward: to })
      entries.splice(++position, Infinity, { ...data, ...entryAfter(previous, to) })
    },
    replace(to: string, data?: HistoryState): void {
      entries[position] = replacedEntry(entries[position], to, data)
    },
    go(delta: number, triggerListeners: boolean = true): void {
      const from = entries[position]
      const landing = land(position + (delta | 0), entries.length - 1, position)
      if (landing === undefined) return
      position = landing
      if (triggerListeners) announceMove(listeners.list, entries[position], from)
    },
    listen: listeners.add,
    createHref: (location) => prefix + location,
    destroy(): void {
      listeners.list = []
      entries = [firstEntry('', (position = 0))]
    },
  }
}
