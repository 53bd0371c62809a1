/**
 * Browsers limit how often a page may write history: Safari and Firefox throw, Chromium drops the
 * write. Refused writes wait here, in order, until the browser takes them.
 */
import { routerError } from '../diagnostics/report'

const RETRY_DELAY = 250
/** Two minutes: well past the longest window in which a browser counts writes. */
const MAX_RETRIES = 480

/** A new entry, a change to the current one (its URL stays if none is given), or a traversal. */
export type Write = { push?: boolean; state: object; url?: string } | number

export interface Writer {
  /** Throws for a write that waiting would not help. */
  write(write: Write): void
  /** Whether the browser's history is behind what was asked of it. */
  isBehind(): boolean
  /** Keeps writes back until `resume`. */
  pause(): void
  resume(): void
  /** Forgets the writes that wait. */
  reset(): void
}

export function createWriter(onWritten: () => void): Writer {
  let queue: Write[] = []
  let paused = false
  let timer: ReturnType<typeof setTimeout> | undefined

  function flush(retries: number = 0): void {
    clearTimeout(timer)
    while (queue.length && !paused) {
      const write = queue.shift()!
      try {
        if (attempt(write)) onWritten()
        else if (retries < MAX_RETRIES) {
          queue.unshift(write)
          timer = setTimeout(() => flush(retries + 1), RETRY_DELAY)
          return
        }
      } catch (error) {
        // Nothing would flush the writes behind this one.
        queue = []
        throw error
      }
    }
  }

  return {
    write(write: Write): void {
      const last = queue[queue.length - 1]
      // Only now is there a caller to tell.
      if (typeof write === 'object' && (paused || queue.length)) {
        try {
          write.state = window.structuredClone?.(write.state) ?? write.state
        } catch (error) {
          throw badState(error)
        }
      }
      // Only the final look of an entry is worth writing.
      if (typeof last === 'object' && typeof write === 'object' && !write.push) {
        Object.assign(last, write)
      } else if (queue.push(write) === 1) flush()
    },
    isBehind: () => paused || queue.length > 0,
    pause(): void {
      paused = true
    },
    resume(): void {
      paused = false
      flush()
    },
    reset(): void {
      queue = []
      paused = false
      clearTimeout(timer)
    },
  }
}

function attempt(write: Write): boolean {
  if (typeof write === 'number') {
    history.go(write)
    return true
  }
  const before: unknown = history.state
  try {
    history[write.push ? 'pushState' : 'replaceState'](write.state, '', write.url)
  } catch (error) {
    if ((error as Error).name === 'DataCloneError') throw badState(error)
    // Throttling throws the same `SecurityError`, but for any URL.
    if (write.url && attempt({ state: before as object })) {
      throw routerError('URL_REFUSED', write.url.replace(/\/\/[^/]*@/, '//'))
    }
  }
  return history.state !== before
}

/** It keeps the browser's name for the error, which apps may look for. */
function badState(error: unknown): Error {
  const { name, message } = error as Error
  return Object.assign(routerError('BAD_STATE', message), { name })
}
