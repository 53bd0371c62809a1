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
      position = Math.max(0, Math.min(position + (delta | 0), entries.length - 1))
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
