import { noop } from '@switchyard/core/values'
import { isSameAddress } from '@switchyard/core/url/parts'
import {
  definePlugin,
  type PluginContext,
  type PluginNavigation,
  type RouterPlugin,
} from '../define'
import { checkOptions } from '../shared/options'

const ATTRIBUTE = 'data-navigation'

/**
 * The browser freezes the page during a transition, and draws no frames. An `out-in` transition
 * needs frames to end, and an iframe that is out of sight is never captured. After this long at
 * either step the animation is skipped. The navigation and its page do not depend on it.
 */
const MAX_FREEZE = 500

function directionOf({ type, delta }: PluginNavigation): string {
  return type === 'replace' ? type : delta < 0 ? 'back' : 'forward'
}

function canAnimate(): boolean {
  return (
    !!document.startViewTransition &&
    // In an iframe with `display: none`, nothing has a box.
    (window.parent === window || document.documentElement.getClientRects().length > 0) &&
    !matchMedia('(prefers-reduced-motion: reduce)').matches
  )
}

function setup({ onBeforeShow, onEnd, onShown, onStart, onApp }: PluginContext): void {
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
      const skipLater = (): number =>
        window.setTimeout(() => transition.skipTransition(), MAX_FREEZE)
      let timer = skipLater()
      const transition = (running = document.startViewTransition(async () => {
        clearTimeout(timer)
        proceed()
        if (navigation.signal.aborted) return
        finishUpdate()
        timer = skipLater()
        await new Promise<void>((resolve) => (finishUpdate = resolve))
        clearTimeout(timer)
      }))
      // It rejects when the browser skips the animation, as for a second click. The page still swaps.
      transition.ready?.catch(noop)
      transition.finished.catch(noop).then(() => end(transition))
    })
  }

  onBeforeShow((navigation) => {
    const { type, to, from, move } = navigation
    const isPageChange = type !== 'initial' && !isSameAddress(to.path, from.path)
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
