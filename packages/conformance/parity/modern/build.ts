/** Turns the specs of a journey into routes, pages and guards that write down what happens. */
import type { NavigationGuard, RouteLocationNormalized, RouteRecordRaw } from 'vue-router5'
import type { GuardSpec, PageSpec, RouteSpec } from './scenario'
import type { Subject } from './subjects'

/** What has happened in the current step. */
export interface Log {
  events: string[]
  /** The pages that `beforeRouteEnter` was called back with. Their order is Vue's. */
  entered: number[]
  notes: string[]
  /** The guards that have objected. Each does so once in a step, so that no redirect loops. */
  spent: Set<GuardSpec>
  /** Whether a second navigation has begun. */
  isOvertaking?: boolean
}

export const LATE = 10

const wait = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, LATE))

export function buildGuard(log: Log, kind: string, id: number, spec: GuardSpec): NavigationGuard {
  function decide(to: RouteLocationNormalized): unknown {
    const { answer, on = '' } = spec
    if (answer === undefined || !to.path.includes(on) || log.spent.has(spec)) {
      if (kind !== 'beforeRouteEnter') return
      return (vm: { id: number }) => log.entered.push(vm.id)
    }
    log.spent.add(spec)
    if (answer === 'throws') throw new Error('by a guard')
    if (answer === 'gives an error') return new Error('by a guard')
    if (answer) log.notes.push(log.isOvertaking ? 'redirect in a race' : 'guard redirect')
    return answer && answer.to
  }

  function ask(self: unknown, to: RouteLocationNormalized, from: RouteLocationNormalized): unknown {
    const where = `${from.fullPath} -> ${to.fullPath} (${to.redirectedFrom?.fullPath})`
    const instance = /Update|Leave/.test(kind) ? ` on ${(self as { id: number }).id}` : ''
    log.events.push(`${kind} ${id}${instance}: ${where}`)
    log.notes.push(kind)
    if (!spec.timing) return decide(to)
    return (spec.timing === 'late' ? wait() : Promise.resolve()).then(() => decide(to))
  }

  if (!spec.takesNext) {
    return function (to, from) {
      return ask(this, to, from) as never
    }
  }
  return function (to, from, next) {
    const answer = ask(this, to, from)
    if (answer instanceof Promise) answer.then(next, next)
    else next(answer as never)
  }
}

function buildPage(
  { h, api }: Subject,
  log: Log,
  id: number,
  { lazy, ...guards }: PageSpec,
): object {
  const page = {
    data: () => ({ id }),
    render: () => h('p', {}, [`page ${id};`, h(api.RouterView, {})]),
    ...Object.fromEntries(
      Object.entries(guards).map(([kind, spec]) => [kind, buildGuard(log, kind, id, spec)]),
    ),
  }
  if (!lazy) return page
  return async () => {
    log.notes.push('lazy')
    return { default: page }
  }
}

export function buildRoute(subject: Subject, log: Log, spec: RouteSpec): RouteRecordRaw {
  const { id, page, redirect, beforeEnter, children, ...rest } = spec
  function redirectByFunction(to: RouteLocationNormalized, from: RouteLocationNormalized): unknown {
    log.events.push(`redirect ${from.fullPath} -> ${to.fullPath} (${to.redirectedFrom?.fullPath})`)
    return redirect!.to
  }
  return {
    ...rest,
    meta: { id, leadsTo: redirect?.to },
    ...(page && { component: buildPage(subject, log, id, page) }),
    redirect: redirect?.byFunction ? redirectByFunction : redirect?.to,
    beforeEnter: beforeEnter?.map((guard) => buildGuard(log, 'beforeEnter', id, guard)),
    children: children?.map((child) => buildRoute(subject, log, child)),
  } as RouteRecordRaw
}
