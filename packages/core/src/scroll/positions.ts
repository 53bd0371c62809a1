import { asInAddressBar } from '../url/parts'

const MAX_ENTRIES = 100

const idOf = (position: number, fullPath: string): string =>
  `${position} ${asInAddressBar(fullPath)}`

/** Something remembered about each of the most recent history entries. */
export interface EntryStore<T> {
  get(position: number, fullPath: string): T | undefined
  set(position: number, fullPath: string, value: T): void
  /** Writes to `sessionStorage`, for the next load of the page. */
  save(): void
}

/**
 * Stored under `key` as JSON: an array of `["<position> <full path>", value]`, oldest first. Where
 * storage is blocked, full or garbled, the values last as long as the page.
 */
export function createEntryStore<T>(key: string): EntryStore<T> {
  let values = new Map<string, T>()
  try {
    values = new Map(JSON.parse(sessionStorage.getItem(key)!))
  } catch {
    // Start empty.
  }
  return {
    get: (position, fullPath) => values.get(idOf(position, fullPath)),
    set(position: number, fullPath: string, value: T): void {
      const id = idOf(position, fullPath)
      values.delete(id)
      values.set(id, value)
      if (values.size > MAX_ENTRIES) values.delete(values.keys().next().value!)
    },
    save(): void {
      try {
        sessionStorage.setItem(key, JSON.stringify([...values]))
      } catch {
        // Only the next load misses them.
      }
    },
  }
}

/** Has the store written when the page is left. Returns a function that hands scrolling back. */
export function takeOverScrolling(store: EntryStore<unknown>, remember: () => void): () => void {
  const { scrollRestoration } = history
  function onPageHide(): void {
    remember()
    store.save()
  }
  history.scrollRestoration = 'manual'
  window.addEventListener('pagehide', onPageHide)
  return (): void => {
    window.removeEventListener('pagehide', onPageHide)
    // Whoever took over second has nothing to hand back.
    if (scrollRestoration !== 'manual') history.scrollRestoration = scrollRestoration
  }
}
