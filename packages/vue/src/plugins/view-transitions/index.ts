import { noop } from '@switchyard/core/values'
import {
  definePlugin,
  type PluginContext,
  type PluginNavigation,
  type RouterPlugin,
} from '../define'
import { checkOptions } from '../shared/options'

const ATTRIBUTE = 'data-navigation'

function directionOf({ type, delta }: PluginNavigation): string {
  return type === 'replace' ? type : delta < 0 ? 'back' : 'forward'
}

function canAnimate(): boolean {
  return !!document.startViewTransition && !matchMedia('(prefers-reduced-motion: reduce)').matches
}

function setup({ guard, onEnd, onShown, onStart, onApp }: PluginContext): void {
  let running: ViewTransition | undefined
  let hasApp = false
  /** Tells the browser that the new page is there to capture, or never will be. */
  let finishUpdate = noop

  function end(transition: ViewTransition): void {
    if (transition !== running) return
    running = undefined
    document.documentElement.removeAttribute(ATTRIBUTE)
  }

  /** Resolves once the browser has captured the old page. */
  function begin(navigation: PluginNavigation): Promise<void> {
    document.documentElement.setAttribute(ATTRIBUTE, directionOf(navigation))
    return new Promise((proceed) => {
      const transition = (running = document.startViewTransition(() => {
        proceed()
        if (!navigation.pending) return
        finishUpdate()
        return new Promise<void>((resolve) => (finishUpdate = resolve))
      }))
      // It rejects when the browser skips the animation, as for a second click. The page still swaps.
      transition.ready?.catch(noop)
      transition.finished.catch(noop).then(() => end(transition))
    })
  }

  guard('beforeArrive', (navigation) => {
    const { type, to, from, move } = navigation
    const isPageChange = type !== 'initial' && to.path !== from.path
    if (isPageChange && hasApp && !move.hasUAVisualTransition && canAnimate())
      return begin(navigation)
  })
  onShown(() => finishUpdate())
  onEnd(({ status }) => status !== 'arrived' && finishUpdate())
  onApp(() => (hasApp = true))
  onStart(() => () => {
    hasApp = false
    finishUpdate()
    running?.skipTransition()
  })
}

/**
 * A plugin that shows each page change as a view transition, where browsers have those. Meanwhile
 * `<html>` has `data-navigation`, set to `forward`, `back` or `replace`.
 */
export function viewTransitions(): RouterPlugin
export function viewTransitions(options?: unknown): RouterPlugin {
  checkOptions('viewTransitions', options, {})
  return definePlugin('viewTransitions', setup)
}
