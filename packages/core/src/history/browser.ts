/** What the path and hash histories share: keeping track of the browser's entries. */
import { createHooks } from '../hooks'
import { decode } from '../url/encoding'
import { announceMove, entryAfter, firstEntry, replacedEntry } from './entry'
import type { EntryState, HistoryListener, HistoryState, RouterHistory } from './types'
import { createWriter } from './writer'

/** How long a silent traversal may take before its entry is taken to be gone. */
const TRAVERSAL_TIMEOUT = 1000
/** How long a traversal that another got ahead of is given to show that it is still on its way. */
const OVERTAKEN_DELAY = 100
/** Where `history.length` stops growing in Chromium and Firefox. */
const MAX_LENGTH = 50

/** Where in the browser's URL the location stands. */
export interface Address {
  base: string
  read(): string
  /** The absolute URL of a location, which `<base href>` cannot affect. */
  urlOf(location: string): string
  createHref(location: string): string
}

export function createBrowserHistory({ base, read, urlOf, createHref }: Address): RouterHistory {
  const listeners = createHooks<HistoryListener>()
  const writer = createWriter(() => {
    knownLength = history.length
    knownUrl = location.href
  })
  /** The entries left by back or forward since the last push: where an undo can lead. */
  const departed = new Map<number, EntryState>()
  /** The current entry, or what it will be once the writer has caught up. */
  let entry: EntryState
  let knownLength: number
  /** The URL after the latest write or `popstate`. */
  let knownUrl: string
  let silentTraversal: { position: number; timer: ReturnType<typeof setTimeout> } | undefined
  /** Whether the latest move came in the place of a silent traversal. */
  let wasOvertaken = false
  let startsOnNewEntry = false

  /** Other code writes history too, so look at the browser before every use. */
  function currentEntry(hasMoved?: boolean): EntryState {
    if (writer.isBehind()) return entry
    const state = history.state
    if (typeof state?.position === 'number' && typeof state.current === 'string') {
      entry = { ...state, current: read() }
    } else {
      entry = { ...(canExtendState() && state), ...placeUnknownEntry(hasMoved) }
      if (canExtendState()) writer.write({ state: entry })
    }
    knownLength = history.length
    return entry
  }

  /** An entry without our state was made by other code, by the address bar, or before our time. */
  function placeUnknownEntry(hasMoved?: boolean): EntryState {
    if (!entry) {
      // Other code may have wiped the state of an entry that is now being reloaded.
      const load = performance.getEntriesByType?.('navigation')[0] as { type?: string } | undefined
      startsOnNewEntry = !/reload|back/.test(`${load?.type}`)
      return firstEntry(read(), history.length - 1)
    }
    if (history.length !== knownLength) return entryAfter(entry, read())
    // Chromium answers a click on the current anchor by replacing the entry.
    const isSameAnchor = history.state === null && decode(read()) === decode(entry.current)
    if (!hasMoved || isSameAnchor) return replacedEntry(entry, read())
    return isAhead() ? entryAfter(entry, read()) : firstEntry(read(), entry.position - 1)
  }

  /** Whether an unknown entry that left `history.length` as it was comes after the last known one. */
  function isAhead(): boolean {
    const { back, forward, position } = entry
    // An entry of ours behind this one would have been recognised.
    if (back !== null || position <= 0) return true
    // A new entry has no state. It has taken the place of one ahead, or pushed out the oldest.
    const hasRoom = forward !== null || knownLength > position + 1 || knownLength === MAX_LENGTH
    return history.state === null && hasRoom
  }

  function onPopState({ state, hasUAVisualTransition }: Partial<PopStateEvent>): void {
    knownUrl = location.href
    if (silentTraversal && silentTraversal.position === history.state?.position) return land()
    wasOvertaken = !!silentTraversal
    endSilentTraversal()
    const from = entry
    departed.set(from.position, from)
    // What still waits was meant for the entry that has just been left.
    writer.reset()
    const to = currentEntry(true)
    // An entry that has been shown has our state, unless it is from before the router started.
    const isNewEntry = state === null && to.position >= from.position
    announceMove(listeners.list, to, from, { isNewEntry, hasUAVisualTransition })
  }

  /** When two traversals end on one entry, Chromium undoes a write between them with no `popstate`. */
  function onHashChange({ oldURL, newURL }: HashChangeEvent): void {
    if (oldURL === knownUrl && newURL === location.href) onPopState({ state: history.state })
  }

  /** Traversal is asynchronous. Writes made meanwhile wait, so that they land on the right entry. */
  function goSilently(delta: number): void {
    const position = currentEntry().position + delta
    entry = departed.get(position) ?? { ...entry, position }
    endSilentTraversal()
    writer.pause()
    function depart(): void {
      silentTraversal = { position, timer: setTimeout(land, TRAVERSAL_TIMEOUT) }
      history.go(delta)
    }
    // Distances are relative. Two undos on their way at once would overshoot, even out of the app.
    if (wasOvertaken) silentTraversal = { position, timer: setTimeout(depart, OVERTAKEN_DELAY) }
    else depart()
  }

  /**
   * The browser may not have moved, or be on a twin: a hash that is edited during a traversal can
   * give two entries one position. The URL at least can be put right.
   */
  function land(): void {
    const { position } = silentTraversal!
    const meant = departed.get(position)?.current
    const { state } = history
    const isOnTarget = state?.position === position && [state.current, read()].includes(meant)
    wasOvertaken = false
    endSilentTraversal()
    writer.resume()
    if (meant && !isOnTarget) replace(entry.current)
  }

  function replace(to: string, data?: HistoryState): void {
    const state = replacedEntry(currentEntry(), to, data)
    writer.write({ state, url: urlOf(to) })
    entry = state
  }

  function endSilentTraversal(): void {
    clearTimeout(silentTraversal?.timer)
    silentTraversal = undefined
  }

  function destroy(): void {
    window.removeEventListener('popstate', onPopState)
    window.removeEventListener('hashchange', onHashChange)
    listeners.list = []
    startsOnNewEntry = false
    endSilentTraversal()
    writer.reset()
  }

  return {
    base,
    createHref,
    destroy,
    get location(): string {
      return writer.isBehind() ? entry.current : read()
    },
    get state(): HistoryState {
      return currentEntry()
    },
    get startsOnNewEntry(): boolean {
      return startsOnNewEntry
    },
    push(to: string, data?: HistoryState): void {
      const previous = currentEntry()
      const state = { ...data, ...entryAfter(previous, to) }
      const rewrite = (state: EntryState): unknown => canExtendState() && writer.write({ state })
      rewrite({ ...previous, forward: to })
      try {
        writer.write({ push: true, state, url: urlOf(to) })
      } catch (error) {
        rewrite(previous)
        throw error
      }
      entry = state
      departed.clear()
    },
    replace,
    go(delta: number, triggerListeners: boolean = true): void {
      if (triggerListeners) writer.write(+delta || 0)
      else goSilently(delta)
    },
    listen(listener: HistoryListener): () => void {
      currentEntry()
      window.addEventListener('popstate', onPopState)
      window.addEventListener('hashchange', onHashChange)
      const remove = listeners.add(listener)
      return (): void => {
        remove()
        if (!listeners.list.length) destroy()
      }
    },
  }
}

/** State that is not a plain object belongs wholly to whoever wrote it. */
function canExtendState(): boolean {
  return Object.prototype.toString.call(history.state ?? {}) === '[object Object]'
}
