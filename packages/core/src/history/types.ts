/** A value that the browser can keep in `history.state`. */
export type HistoryStateValue =
  string | number | boolean | null | undefined | HistoryState | HistoryStateValue[]

/** What is kept with a history entry. */
export interface HistoryState {
  [key: string | number]: HistoryStateValue
}

/** The router's own part of `history.state`. The fields are those of vue-router 4. */
export interface EntryState extends HistoryState {
  /** The previous entry's location, if that entry is this app's. */
  back: string | null
  current: string
  forward: string | null
  /** One more than that of the previous entry. */
  position: number
  replaced: boolean
}

/** How the history moved. */
export interface HistoryMove {
  type: 'pop' | 'push'
  /** Entries travelled: negative for back. */
  delta: number
  direction: 'back' | 'forward' | ''
  /** Whether the browser has just made the entry, for a plain anchor or an edited hash. */
  isNewEntry?: boolean
  /** Whether the browser has animated the move itself, as it does for a swipe. */
  hasUAVisualTransition?: boolean
}

export type HistoryListener = (to: string, from: string, move: HistoryMove) => void

/** Where a router keeps its location. A location is a path, query and hash, without the base. */
export interface RouterHistory {
  /** What stands before every location, with no trailing slash. */
  readonly base: string
  /** The current entry's location. */
  readonly location: string
  /** The current entry's state. */
  readonly state: HistoryState
  /** Whether the page was loaded into a new entry, and not by a reload, back or forward. */
  readonly startsOnNewEntry?: boolean
  /** Adds an entry. Listeners are not called. */
  push(to: string, data?: HistoryState): void
  /** Rewrites the current entry. Listeners are not called. */
  replace(to: string, data?: HistoryState): void
  /** Travels by `delta` entries, and tells the listeners unless `triggerListeners` is `false`. */
  go(delta: number, triggerListeners?: boolean): void
  /** Listens for back, forward and hand-edited hashes. Returns a function that stops listening. */
  listen(listener: HistoryListener): () => void
  /** The `href` of a link to the location. */
  createHref(location: string): string
  /** Drops every listener and timer. */
  destroy(): void
}
