/** The classic form of `scrollBehavior`: `{ x, y }` and `{ selector, offset }`. */
import { attachScrollBehavior, type ScrollDecision } from '@switchyard/core/scroll/behavior'
import { findElement } from '@switchyard/core/scroll/scroll-to'
import type { Binding } from '../runtime/binding'
import type { Position, Route, RouterOptions } from '../types/classic'

interface ScrollAnswer extends Partial<Position> {
  selector?: string
  offset?: Partial<Position>
  behavior?: ScrollBehavior
}

/** A root instance of Vue 2, or an app of Vue 3. */
interface App {
  $el?: unknown
  $once?(event: string, listener: () => void): void
  _container?: unknown
  mount(...parameters: unknown[]): unknown
}

/** A `scrollBehavior` may read `this.app`, so a navigation that comes before any app waits for one. */
export function attachClassicScroll(router: { options: RouterOptions }, binding: Binding): void {
  const { core, adapter, apps, onApp } = binding
  let waiting: (() => void) | undefined

  function release(): void {
    if (waiting) adapter.nextTick(waiting)
    waiting = undefined
  }

  function afterRender(scroll: () => void): void {
    const mustWait = waiting || !apps.length
    waiting = scroll
    if (!mustWait) release()
  }

  onApp.add((app) => waiting && adapter.nextTick(() => whenMounted(app as App, release)))
  attachScrollBehavior(core, classicScroll(router), afterRender, router.options)
}

function whenMounted(app: App, callback: () => void): void {
  const { mount } = app
  if (app.$el || app._container) callback()
  else if (app.$once) app.$once('hook:mounted', callback)
  else {
    app.mount = (...parameters) => {
      const root = mount(...parameters)
      callback()
      return root
    }
  }
}

function classicScroll(router: { options: RouterOptions }): ScrollDecision {
  return async (to, from, saved, type) => {
    // A click on the link to the current anchor scrolls to it again. Other duplicates do nothing.
    if (!type && !to.hash) return
    const position = saved ? { x: saved.left, y: saved.top } : null
    const { scrollBehavior } = router.options
    const answer = await scrollBehavior?.call(router, to as Route, from as Route, position!)
    if (!answer) return
    const { selector, offset, behavior, x, y } = answer as ScrollAnswer
    const hasPoint = typeof x === 'number' || typeof y === 'number'
    return selector && !(hasPoint && !findElement(selector))
      ? { el: selector, left: offset?.x, top: offset?.y, behavior }
      : { left: x, top: y, behavior }
  }
}
