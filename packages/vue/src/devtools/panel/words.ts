/** Says in a line what a step did, and why a navigation ended as it did. */
import type { Location } from '@switchyard/core/types'
import { isObject } from '@switchyard/core/values'
import { hasLazy, labelOfLazy } from '../trace/lazy-components'
import type { Outcome, Step, Trace } from '../trace/log'
import { describeRoute, withoutEmpty, type Fields } from './values'

/** A plugin's step that passes in fewer milliseconds is not worth a line. */
const QUIET_TIME = 5

export function timeOf({ start, end }: Pick<Step, 'start' | 'end'>): string | undefined {
  if (end === undefined) return
  return `${(end - start).toFixed(end - start < 10 ? 1 : 0)} ms`
}

function placeOf(location: unknown): string {
  if (typeof location === 'string') return location
  const { fullPath, path, name } = location as Location & { fullPath?: string }
  return fullPath ?? path ?? (name ? `"${String(name)}"` : 'the same route')
}

function messageOf(error: unknown): string {
  return String(isObject(error) ? (error.message ?? 'an object') : error)
}

export function isWorthShowing({ kind, outcome, start, end }: Step): boolean {
  return kind !== 'plugin' || outcome !== 'passed' || end! - start >= QUIET_TIME
}

/** `redirected to /login`. */
function resultOf({ outcome, value, isLate }: Step): string {
  const detail =
    outcome === 'redirected'
      ? ` to ${placeOf(value)}`
      : outcome === 'failed'
        ? `: ${messageOf(value)}`
        : ''
  return outcome + detail + (isLate ? ', after the navigation was cancelled' : '')
}

/** The step that decided. The `loaders` plugin only passes on what a loader has thrown. */
function deciderOf({ steps }: Trace, outcome: Outcome): Step | undefined {
  const agreeing = steps.filter((step) => step.outcome === outcome)
  const last = agreeing.filter(({ kind }) => kind !== 'loader').pop()
  return agreeing.find((step) => step.kind === 'loader' && step.value === last?.value) ?? last
}

/** What a navigation waits for, or did when it was cancelled. */
function blockersOf({ steps, navigation, end = Infinity }: Trace): string {
  const open = steps.filter(
    (step) => step.start <= end && (step.isLate || ['waiting', 'aborted'].includes(step.outcome)),
  )
  const guards = open.filter(({ kind }) => kind === 'guard')
  const loaders = open.filter(({ kind }) => kind === 'loader')
  const lazy = navigation.to.matched.filter(hasLazy)
  const shown = [guards, loaders, open].find((list) => list.length) ?? []
  // Lazy components load while no guard and no plugin has its turn.
  const isLoading = lazy.length && open.length === loaders.length
  return [...shown.map(({ label }) => label), ...(isLoading ? [labelOfLazy(lazy)] : [])].join(', ')
}

/** `Refused by beforeEach requireLogin`. */
export function verdictOf(trace: Trace): string {
  const { status, to, error } = trace.navigation
  switch (status) {
    case 'pending':
      return `Waiting for ${blockersOf(trace) || 'its next step'}`
    case 'aborted':
      return `Refused by ${deciderOf(trace, 'refused')?.label ?? 'a guard'}`
    case 'redirected': {
      const step = deciderOf(trace, 'redirected')
      if (step) return `Redirected to ${placeOf(step.value)} by ${step.label}`
      return `Redirected by the route ${to.matched[to.matched.length - 1]?.path}`
    }
    case 'failed': {
      const step = deciderOf(trace, 'failed')
      return `Failed${step ? ` in ${step.label}` : ''}: ${messageOf(error)}`
    }
    case 'cancelled': {
      const blockers = blockersOf(trace)
      return `Cancelled by a later navigation${blockers && `, while waiting for ${blockers}`}`
    }
    case 'duplicated':
      return 'Already there'
    case 'arrived': {
      const step = trace.steps.find(({ outcome }) => outcome === 'failed')
      if (step) return `Arrived, but ${step.label} ${resultOf(step)}`
      return to.matched.length ? 'Arrived' : 'Arrived, but no route matches'
    }
  }
}

export function describeStep(step: Step): Fields {
  const { label, outcome, value, code } = step
  return withoutEmpty({
    step: label,
    result: resultOf(step),
    time: timeOf(step),
    location: outcome === 'redirected' && !(value as Fields).matched ? value : undefined,
    error: outcome === 'failed' ? value : undefined,
    // What tells apart functions with no name.
    code: code ? String(code).replace(/\s+/g, ' ').slice(0, 200) : undefined,
  })
}

/** A line for each step, keyed by its number and label. */
export function describeSteps({ steps }: Trace): Fields {
  return Object.fromEntries(
    steps.filter(isWorthShowing).map((step, at) => [`${at + 1}. ${step.label}`, summaryOf(step)]),
  )
}

export function summaryOf(step: Step): string {
  return [timeOf(step), resultOf(step)].filter(Boolean).join(', ')
}

export function describeTrace(trace: Trace): Fields {
  const { type, to, from, error, pending } = trace.navigation
  return withoutEmpty({
    result: verdictOf(trace),
    time: pending ? undefined : timeOf(trace),
    type,
    to: describeRoute(to),
    from: describeRoute(from),
    error,
  })
}
