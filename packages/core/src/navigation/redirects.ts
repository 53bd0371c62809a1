import { routerError } from '../diagnostics/report'

const MAX_REDIRECTS = 30

/** Throws once a trail of redirects is too long, and names the part that goes round. */
export function checkTrail(trail: string[]): void {
  if (trail.length <= MAX_REDIRECTS + 1) return
  const loopStart = trail.lastIndexOf(trail[trail.length - 1], -2)
  const loop = trail.slice(loopStart < 0 ? -4 : loopStart)
  throw routerError('REDIRECT_LOOP', MAX_REDIRECTS, loop.join(' -> '))
}
