/** Mounts an app and plays a visitor's steps on it. */
import type { NavigationFailure, RouteLocationRaw, Router, RouterHistory } from 'vue-router5'
import type { Observation, Suite } from '../support/runner'
import { address, openTab, position, settle } from '../support/tab'
import { buildGuard, buildRoute, LATE, type Log } from './build'
import { describeRoute } from './describe'
import { comparableJourney } from './differences'
import { journey as generate } from './generate-journey'
import { type Journey, type Location, REQUIRED_FIELDS } from './scenario'
import type { Subject } from './subjects'

const FAILURES: Record<number, string> = { 4: 'aborted', 8: 'cancelled', 16: 'duplicated' }

const outcomeOf = (failure: NavigationFailure | void): string =>
  failure ? FAILURES[failure.type] : 'arrived'

function openHistory({ api }: Subject, { history, start }: Journey, log: Log): RouterHistory {
  openTab({ memory: '/', web: '/base' + start, hash: '/#' + start }[history])
  if (history === 'web') return api.createWebHistory('/base/')
  if (history === 'hash') return api.createWebHashHistory()
  const memory = api.createMemoryHistory()
  memory.replace(start)
  let hasEntriesAhead = false
  const { push, replace } = memory
  memory.listen(() => (hasEntriesAhead = true))
  memory.push = (...args): void => {
    hasEntriesAhead = false
    push(...args)
  }
  memory.replace = (...args): void => {
    if (hasEntriesAhead) log.notes.push('replaced in mid-memory')
    replace(...args)
  }
  return memory
}

function watch(router: Router, log: Log, { beforeEach, beforeResolve }: Journey): void {
  beforeEach.forEach((spec, id) => router.beforeEach(buildGuard(log, 'beforeEach', id, spec)))
  beforeResolve.forEach((spec, id) =>
    router.beforeResolve(buildGuard(log, 'beforeResolve', id, spec)),
  )
  router.afterEach((to, from, failure) => {
    log.events.push(`${outcomeOf(failure)}: ${from.fullPath} -> ${to.fullPath}`)
    log.notes.push(outcomeOf(failure))
    if (to.redirectedFrom) log.notes.push('redirected')
  })
  router.onError((error, to, from) => {
    log.events.push(`error ${error.message}: ${from.fullPath} -> ${to.fullPath}`)
    log.notes.push('error')
  })
}

/** vue-router reports a redirect that loops, or leads nowhere, to nobody but the caller, if that. */
function hasBadRedirect(
  router: Router,
  { beforeEach, beforeResolve }: Journey,
  specs: object,
): boolean {
  const targets: Location[] = []
  JSON.stringify([beforeEach, beforeResolve, specs], (key, value) => {
    if (key === 'to') targets.push(value)
    return value
  })
  return targets.some((start) => {
    let to = start as RouteLocationRaw | undefined
    for (let hops = 0; to && hops < 20; hops++) {
      if (typeof to === 'object' && 'name' in to && !router.hasRoute(to.name!)) return true
      const { meta, matched } = router.resolve(to)
      to = matched.at(-1)?.redirect ? (meta.leadsTo as RouteLocationRaw) : undefined
    }
    return !!to
  })
}

async function play(subject: Subject, scenario: Journey, limit = Infinity): Promise<Observation[]> {
  const { api, h } = subject
  const log: Log = { events: [], entered: [], notes: [scenario.history], spent: new Set() }
  const history = openHistory(subject, scenario, log)
  const routes = scenario.routes.map((spec) => buildRoute(subject, log, spec))
  const router = api.createRouter({ history, routes })
  const specs = [...scenario.routes]
  if (hasBadRedirect(router, scenario, specs)) return (history.destroy(), [])
  watch(router, log, scenario)

  const outcomes: string[] = []
  function report(label: string, begin: () => Promise<NavigationFailure | void>): void {
    try {
      begin().then(
        (failure) => outcomes.push(`${label}: ${outcomeOf(failure)}`),
        (reason) => outcomes.push(`${label} rejects: ${FAILURES[reason.type] ?? reason.message}`),
      )
    } catch {
      outcomes.push(`${label} throws`)
    }
  }

  report('isReady', router.isReady)
  const links = (): unknown[] => scenario.links.map((to) => h(api.RouterLink, { to }))
  const app = subject.mount(router, {
    render: () => h('div', {}, [...links(), h(api.RouterView, {})]),
  })
  const anchors = [...app.element.querySelectorAll('a')]
  const trace: Observation[] = []

  async function observe(): Promise<void> {
    await settle()
    const classes = anchors.map((anchor) => [...anchor.classList].sort().join(' '))
    if (classes.includes('router-link-active')) log.notes.push('active link')
    if (classes.some((names) => names.includes('exact'))) log.notes.push('exact link')
    if (app.element.textContent.includes('Promise')) log.notes.push('loader on the page')
    const { s, t } = history.state
    const seen = {
      events: log.events.splice(0),
      entered: log.entered.splice(0).sort(),
      outcomes: outcomes.splice(0).sort(),
      route: describeRoute(router.currentRoute.value),
      page: app.element.textContent,
      links: anchors.map((a, at) => [
        a.getAttribute('href'),
        a.getAttribute('aria-current'),
        classes[at],
      ]),
      history: [history.location, address(), position()],
      // A replaced entry keeps its state. Only vue-router's memory history forgets it.
      state: scenario.history !== 'memory' && [s, t],
    }
    trace.push({ seen, notes: log.notes.splice(0) })
    log.spent.clear()
    log.isOvertaking = false
  }

  await observe()
  for (const { move, overtakenBy } of scenario.steps.slice(0, limit - 1)) {
    log.notes.push(Object.keys(move)[0])
    if ('push' in move) report('push', () => router.push(move.push as RouteLocationRaw))
    else if ('replace' in move)
      report('replace', () => router.replace(move.replace as RouteLocationRaw))
    else if ('go' in move) router.go(move.go)
    else if ('click' in move) anchors[move.click].click()
    else {
      if ('remove' in move) router.removeRoute(move.remove)
      else router.addRoute(buildRoute(subject, log, specs[specs.push(move.add) - 1]))
      if (hasBadRedirect(router, scenario, specs)) break
    }
    if (overtakenBy) {
      setTimeout(() => {
        log.isOvertaking = true
        log.notes.push('second push')
        report('second push', () => router.push(overtakenBy as RouteLocationRaw))
      }, LATE / 2)
    }
    await observe()
  }
  app.unmount()
  history.destroy()
  return trace
}

export const journeys: Suite<Journey, Subject> = {
  generate,
  required: REQUIRED_FIELDS,
  play,
  comparable: comparableJourney,
}
