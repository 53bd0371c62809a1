import { warn } from '../diagnostics/report'
import type { Guard, Route } from '../types'
import type { Reply } from './dialect'

const GUARD_TIMEOUT = 3000

/** For development: warns if a guard that was given `next` stays silent. */
export function expectReply(guard: Guard, to: Route, reply: Reply): Reply {
  const timer = setTimeout(() => warn('NEXT_NOT_CALLED', nameOf(guard), to.fullPath), GUARD_TIMEOUT)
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

/** For development: warns if a guard calls `next` again, when only its first answer counts. */
export function expectOneCall(guard: Guard, to: Route, next: Reply['answer']): Reply['answer'] {
  let calls = 0
  return (answer) => {
    if (++calls === 2) warn('NEXT_CALLED_TWICE', nameOf(guard), to.fullPath)
    next(answer)
  }
}

function nameOf({ name }: Guard): string {
  return name ? `"${name}"` : '(anonymous)'
}
