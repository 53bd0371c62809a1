/** Finds a component's hooks, and calls them by the rules of 0.7. */
import { isObject, isPromise, toArray } from '@switchyard/core/values'
import type { Hook, RouteHooks, Transition } from './types'

interface ComponentOptions {
  route?: RouteHooks
  extends?: unknown
  mixins?: unknown[]
  /** Where a Vue 2 constructor keeps its options. */
  options?: ComponentOptions
}

/** The hooks that decide nothing add up. Of the others, the component's own wins. */
export function mergeHooks(base?: RouteHooks, own?: RouteHooks): RouteHooks {
  const merged = { ...base, ...own }
  for (const name of ['deactivate', 'activate', 'data'] as const) {
    merged[name] = [...toArray(base?.[name]), ...toArray(own?.[name])]
  }
  return merged
}

export function hooksOf(component: unknown): RouteHooks {
  if (!component) return {}
  const { options, route, extends: base, mixins = [] } = component as ComponentOptions
  if (typeof component === 'function') return options?.route ?? {}
  return [...[base, ...mixins].map(hooksOf), route].reduce<RouteHooks>(mergeHooks, {})
}

/** One transition, and the ways in which its hooks can end it. */
export interface RunningTransition extends Omit<Transition, 'next'> {
  /** Whether no other transition has begun since. */
  isLatest(): boolean
  /** A hook has thrown, or its promise has rejected. `resume` would go on regardless. */
  fail(reason: unknown, resume: () => void): void
}

/** Something to do, which calls back unless the transition is to end there. */
export type Step = (next: () => void) => void

export function inSeries(steps: Step[], done: () => void, at: number = 0): void {
  if (at < steps.length) steps[at](() => inSeries(steps, done, at + 1))
  else done()
}

interface Rules {
  /** Whether a boolean is an answer. */
  decides?: boolean
  /** Takes what the hook gives. The hook is done when the result has settled. */
  take?(data: unknown): Promise<unknown> | undefined
}

export function stepFor(
  transition: RunningTransition,
  hook: Hook,
  self: unknown,
  rules: Rules = {},
): Step {
  const { to, from, abort, redirect } = transition
  return (done) => {
    let hasAnswered = false
    const fail = (reason: unknown): void => transition.fail(reason, next)

    function next(data?: unknown): void {
      if (hasAnswered || !transition.isLatest()) return
      hasAnswered = true
      const resume = (): void => void (transition.isLatest() && done())
      const taking = rules.take?.(data)
      if (taking) taking.then(resume, (reason) => transition.fail(reason, resume))
      else done()
    }
    const answer = (value: unknown): void => (rules.decides && !value ? abort() : next(value))

    let result: unknown
    try {
      result = hook.call(self, { to, from, next, abort, redirect })
    } catch (error) {
      return fail(error)
    }
    if (isPromise(result)) result.then(answer, fail)
    else if (rules.decides ? typeof result === 'boolean' : rules.take && isObject(result)) {
      answer(result)
    } else if (!hook.length) next()
  }
}
