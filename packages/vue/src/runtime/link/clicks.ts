import { noop } from '@switchyard/core/values'

/** Takes a click for the router, unless the person or the page asks for something else. */
export function takeClick(event: Event | undefined): boolean {
  if (!event) return true
  const { metaKey, altKey, ctrlKey, shiftKey, button, defaultPrevented } = event as MouseEvent
  if (metaKey || altKey || ctrlKey || shiftKey || button || defaultPrevented) return false
  const target = (event.currentTarget as Element | null)?.getAttribute?.('target')
  if (/\b_blank\b/i.test(target ?? '')) return false
  event.preventDefault?.()
  return true
}

/** Shows the navigation that `done` stands for as a view transition, where browsers have those. */
export function withViewTransition<T>(done: T, isWanted: boolean | undefined): T {
  // `ready` rejects when a later transition takes its place.
  if (isWanted) document.startViewTransition?.(() => done)?.ready?.catch(noop)
  return done
}
