import { ref } from 'vue'
import type Router from 'vue-switchyard'
import type { NavigationGuard, Route } from 'vue-switchyard'

type Outcome = 'running' | 'done' | 'redirected' | 'aborted' | 'cancelled' | 'failed'

interface Navigation {
  id: number
  path: string
  outcome: Outcome
  steps: { hook: string; owner: string }[]
}

const KEPT = 12

/** The latest navigations, newest first, each with the guards it ran. */
export const navigations = ref<Navigation[]>([])

// Every guard of one navigation gets the same `to` object, which tells navigations apart.
let latestTarget: Route | undefined
let count = 0

/** Notes that a guard is running. */
export function trace(to: Route, hook: string, owner: string): void {
  if (to !== latestTarget) {
    if (latestTarget) traceOutcome(latestTarget, 'cancelled')
    latestTarget = to
    const started: Navigation = { id: ++count, path: to.fullPath, outcome: 'running', steps: [] }
    navigations.value = [started, ...navigations.value].slice(0, KEPT)
  }
  navigations.value[0].steps.push({ hook, owner })
}

/** Notes how a navigation ended, unless it has ended already. */
export function traceOutcome(to: Route, outcome: Outcome): void {
  const [latest] = navigations.value
  if (to === latestTarget && latest.outcome === 'running') latest.outcome = outcome
}

function tracingGuard(hook: string, owner: string): NavigationGuard {
  return (to, _from, next) => {
    trace(to, hook, owner)
    next()
  }
}

/** A mixin that shows a page's three component guards in the inspector. */
export function traceGuards(
  page: string,
): Record<`beforeRoute${'Enter' | 'Update' | 'Leave'}`, NavigationGuard> {
  return {
    beforeRouteEnter: tracingGuard('beforeRouteEnter', page),
    beforeRouteUpdate: tracingGuard('beforeRouteUpdate', page),
    beforeRouteLeave: tracingGuard('beforeRouteLeave', page),
  }
}

/** Shows the global guards and hooks in the inspector. */
export function traceRouter(router: Router): void {
  router.beforeEach(tracingGuard('beforeEach', 'router'))
  router.beforeResolve(tracingGuard('beforeResolve', 'router'))
  router.afterEach((to) => {
    trace(to, 'afterEach', 'router')
    traceOutcome(to, 'done')
  })
  router.onError((error) => {
    if (latestTarget) traceOutcome(latestTarget, 'failed')
    console.error(error)
  })
}
