import { ref } from 'vue'
import {
  isNavigationFailure,
  NavigationFailureType,
  type RouteLocationNormalized as Route,
  type Router,
} from 'vue-switchyard'

type Guard = (to: Route) => void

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
    const isRedirect = to.redirectedFrom?.fullPath === latestTarget?.fullPath
    if (latestTarget) traceOutcome(latestTarget, isRedirect ? 'redirected' : 'cancelled')
    latestTarget = to
    const started: Navigation = { id: ++count, path: to.fullPath, outcome: 'running', steps: [] }
    navigations.value = [started, ...navigations.value].slice(0, KEPT)
  }
  navigations.value[0].steps.push({ hook, owner })
}

/** Notes how a navigation ended, unless it has ended already. */
function traceOutcome(to: Route, outcome: Outcome): void {
  const [latest] = navigations.value
  if (to === latestTarget && latest.outcome === 'running') latest.outcome = outcome
}

function tracingGuard(hook: string, owner: string): Guard {
  return (to) => trace(to, hook, owner)
}

/** Three component guards that show in the inspector. Spread them into a page's options. */
export function traceGuards(
  page: string,
): Record<`beforeRoute${'Enter' | 'Update' | 'Leave'}`, Guard> {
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
  router.afterEach((to, _from, failure) => {
    if (failure) {
      const isAborted = isNavigationFailure(failure, NavigationFailureType.aborted)
      return traceOutcome(to, isAborted ? 'aborted' : 'cancelled')
    }
    trace(to, 'afterEach', 'router')
    traceOutcome(to, 'done')
  })
  router.onError((error, to) => {
    traceOutcome(to, 'failed')
    console.error(error)
  })
}
