import type { EntryState, HistoryListener, HistoryMove } from './types'

/** The state of an entry that follows none of this app's. */
export function firstEntry(current: string, position: number): EntryState {
  return { back: null, current, forward: null, position, replaced: true }
}

/** The state of the entry that is pushed after `previous`. */
export function entryAfter(previous: EntryState, current: string): EntryState {
  const position = previous.position + 1
  return { back: previous.current, current, forward: null, position, replaced: false }
}

/** The state of `entry` once it is replaced. What other code stored in it is kept. */
export function replacedEntry(entry: EntryState, current: string, data?: object): EntryState {
  return { ...entry, ...data, current, position: entry.position, replaced: true }
}

export function announceMove(
  listeners: readonly HistoryListener[],
  to: EntryState,
  from: EntryState,
  facts?: Partial<HistoryMove>,
): void {
  const delta = to.position - from.position
  const direction = delta ? (delta < 0 ? 'back' : 'forward') : ''
  for (const listener of listeners) {
    listener(to.current, from.current, { type: 'pop', delta, direction, ...facts })
  }
}
