/** Remembers, across reloads, which routes have had their one reload. */
import type { Route } from '@switchyard/core/types'

const KEY = 'switchyard:reloaded'

export interface Attempts {
  /** Whether the plugin already reloaded the page for this route, and the chunk is still missing. */
  hasReloaded(route: Route): boolean
  /** Whether the storage takes a note. */
  canRecord(): boolean
  /** Notes a reload for the route. `false` if it has had one, or the note cannot be stored. */
  record(route: Route): boolean
  /** The route has loaded, so a later document may reload for it after another deploy. */
  reset(route: Route): void
}

/** By pattern, not by URL: a redirect that adds a timestamp would make each URL a new one. */
const keyOf = ({ matched }: Route): string => matched[matched.length - 1]?.path ?? ''

function read(): unknown[] {
  try {
    const stored: unknown = JSON.parse(sessionStorage.getItem(KEY) ?? '[]')
    return Array.isArray(stored) ? stored : []
  } catch {
    return []
  }
}

function write(keys: unknown[]): void {
  try {
    if (keys.length) sessionStorage.setItem(KEY, JSON.stringify(keys))
    else sessionStorage.removeItem(KEY)
  } catch {
    // Storage is blocked or full. `record` finds that out by reading back.
  }
}

export function createAttempts(): Attempts {
  /** The routes that this document was reloaded for. They count even if the storage is cleared. */
  const inherited = read()
  const hasReloaded = (route: Route): boolean => [...inherited, ...read()].includes(keyOf(route))
  return {
    hasReloaded,
    canRecord(): boolean {
      const keys = read()
      write([...keys, ''])
      const isWritten = read().length > keys.length
      write(keys)
      return isWritten
    },
    record(route: Route): boolean {
      if (hasReloaded(route)) return false
      const key = keyOf(route)
      write([...read(), key])
      return read().includes(key)
    },
    reset(route: Route): void {
      const key = keyOf(route)
      if (inherited.includes(key)) write(read().filter((other) => other !== key))
    },
  }
}
