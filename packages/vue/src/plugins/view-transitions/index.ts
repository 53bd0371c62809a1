import type { Navigation } from '@switchyard/core/navigation/navigation'
import type { Route } from '@switchyard/core/types'
import { noop } from '@switchyard/core/values'
import type { Binding } from '../../runtime/binding'
import { definePlugin } from '../define'
import { checkOptions } from '../shared/options'
import type { RouterPlugin } from '../../runtime/plugin'

const ATTRIBUTE = 'data-navigation'

function directionOf({ type, delta }: Navigation): string {
  return type === 'replace' ? type : delta < 0 ? 'back' : 'forward'
}

function isWelcome(): boolean {
  return !!document.startViewTransition && !matchMedia('(prefers-reduced-motion: reduce)').matches
}

function attach({ core, adapter, apps }: Binding): void {
  const { hooks } = core
  let running: ViewTransition | undefined
  /** After a swipe, the browser has shown a transition of its own. */
  let wasSwiped = false

  const isPending = (to: Route): boolean => core.navigation.pending && core.navigation.to === to

  /** Lets the navigation go on, and resolves once its page has rendered, or never will. */
  function swap(to: Route, proceed: () => void): Promise<void> {
    return new Promise((resolve) => {
      function check(): void {
        if (isPending(to)) return
        stopChecking()
        adapter.nextTick(resolve)
      }
      const stopChecking = hooks.change.add(check)
      check()
      proceed()
    })
  }

  function end(transition: ViewTransition | undefined): void {
    if (transition !== running) return
    running = undefined
    document.documentElement.removeAttribute(ATTRIBUTE)
  }

  hooks.gates.add((to, proceed) => {
    const { navigation } = core
    const { type, from } = navigation
    const isPageChange = isPending(to) && type !== 'initial' && to.path !== from.path
    if (!isPageChange || !apps.length || (type === 'pop' && wasSwiped) || !isWelcome()) {
      return proceed()
    }
    document.documentElement.setAttribute(ATTRIBUTE, directionOf(navigation))
    const transition = (running = document.startViewTransition(() => swap(to, proceed)))
    // It rejects when the browser skips the animation, as for a second click. The page still swaps.
    transition.ready?.catch(noop)
    transition.finished.catch(noop).then(() => end(transition))
  })

  hooks.start.add(() => {
    function onPopState(event: PopStateEvent): void {
      wasSwiped = event.hasUAVisualTransition
    }
    window.addEventListener('popstate', onPopState, true)
    return (): void => {
      window.removeEventListener('popstate', onPopState, true)
      running?.skipTransition()
    }
  })
}

/**
 * A plugin that shows each page change as a view transition, where browsers have those. Meanwhile
 * `<html>` has `data-navigation`, set to `forward`, `back` or `replace`.
 */
export function viewTransitions(): RouterPlugin
export function viewTransitions(options?: unknown): RouterPlugin {
  checkOptions('viewTransitions', options, {})
  return definePlugin('viewTransitions', attach)
}
