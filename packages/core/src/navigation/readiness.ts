import type { Route } from '../types'

interface Waiter {
  onReady(route: Route): void
  onFail?(reason: unknown): void
}

/** Whether the first navigation is over, and who waits for it. */
export interface Readiness {
  status: 'waiting' | 'ready' | 'failed'
  waiters: Waiter[]
}

/** `safely` keeps one waiter's exception from the others. */
export function settleReadiness(
  readiness: Readiness,
  status: 'ready' | 'failed',
  value: unknown,
  safely: (call: () => void) => void,
): void {
  if (readiness.status === 'ready') return
  readiness.status = status
  for (const { onReady, onFail } of readiness.waiters.splice(0)) {
    safely(() => (status === 'ready' ? onReady(value as Route) : onFail?.(value)))
  }
}

/** Resolves once a navigation has arrived, and rejects if the next one to end does not. */
export function whenReady(readiness: Readiness): Promise<void> {
  return new Promise((resolve, reject) => {
    if (readiness.status === 'ready') resolve()
    else readiness.waiters.push({ onReady: () => resolve(), onFail: reject })
  })
}
