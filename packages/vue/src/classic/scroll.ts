/** The classic form of `scrollBehavior`: `{ x, y }` and `{ selector, offset }`. */
import type { ScrollDecision } from '@switchyard/core/scroll/behavior'
import { findElement } from '@switchyard/core/scroll/scroll-to'
import type { Position, Route, RouterOptions } from './types'

interface Wish extends Partial<Position> {
  selector?: string
  offset?: Partial<Position>
  behavior?: ScrollBehavior
}

export function classicScroll(router: { options: RouterOptions }): ScrollDecision {
  return async (to, from, saved, type) => {
    // A click on the link to the current anchor scrolls to it again. Other duplicates do nothing.
    if (!type && !to.hash) return
    const position = saved ? { x: saved.left, y: saved.top } : null
    const { scrollBehavior } = router.options
    const wish = await scrollBehavior?.call(router, to as Route, from as Route, position!)
    if (!wish) return
    const { selector, offset, behavior, x, y } = wish as Wish
    const hasPoint = typeof x === 'number' || typeof y === 'number'
    return selector && !(hasPoint && !findElement(selector))
      ? { el: selector, left: offset?.x, top: offset?.y, behavior }
      : { left: x, top: y, behavior }
  }
}
