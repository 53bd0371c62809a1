import { warn } from '../diagnostics/report'
import type { Guard, Route } from '../types'
import type { Reply } from './dialect'

const PATIENCE = 3000

/** For development: warns if a guard that was given `next` stays silent. */
export function expectReply(guard: Guard, to: Route, reply: Reply): Reply {
  const name = guard.name ? `"${guard.name}"` : '(anonymous)'
  const timer = setTimeout(() => warn('NEXT_NOT_CALLED', name, to.fullPath), PATIENCE)
  // A mere warning must not keep a Node process alive.
  ;(timer as { unref?(): void }).unref?.()
  return {
    answer(value?: unknown): void {
      clearTimeout(timer)
      reply.answer(value)
    },
    fail(error: unknown): void {
      clearTimeout(timer)
      reply.fail(error)
    },
  }
}
