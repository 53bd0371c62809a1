/** What is known of a router's navigations, and of the guards and loaders in each. */
import type { NavigationState } from '@switchyard/core/navigation/navigation'
import type { Route } from '@switchyard/core/types'

/** How many navigations are kept. */
const MAX_TRACES = 25

export type Outcome = 'waiting' | 'passed' | 'refused' | 'redirected' | 'failed' | 'aborted'

/** One call of a guard, one run of a loader, or the wait for lazy components. */
export interface Step {
  readonly kind: 'guard' | 'plugin' | 'loader' | 'components'
  readonly label: string
  /** The app's own function. */
  readonly code?: unknown
  /** Absent for a loader that no navigation has started. */
  readonly trace: Trace | undefined
  readonly start: number
  end?: number
  outcome: Outcome
  /** The location that it redirected to, or its error. */
  value?: unknown
  /** Whether it answered after another navigation had taken over. */
  isLate?: boolean
}

export interface Trace {
  readonly id: number
  readonly navigation: NavigationState
  readonly steps: Step[]
  readonly start: number
  end?: number
}

export type LogEvent = { type: 'start' | 'end'; trace: Trace } | { type: 'step'; step: Step }
export type Listener = (event: LogEvent) => void

export interface Log {
  /** The latest navigations, the newest first. */
  readonly traces: Trace[]
  /** Begins one if there is none. */
  traceOf(navigation: NavigationState): Trace
  /** The latest navigation with this very route as its target. */
  traceTo(route: Route): Trace | undefined
  end(trace: Trace): void
  begin(step: Omit<Step, 'outcome'>): Step
  finish(step: Step, outcome: Outcome, value?: unknown): void
}

export const now = (): number => performance.now()

export function createLog(tell: Listener): Log {
  const traces: Trace[] = []
  const known = new WeakMap<NavigationState | Route, Trace>()
  let count = 0

  return {
    traces,
    traceOf(navigation) {
      let trace = known.get(navigation)
      if (trace) return trace
      trace = { id: ++count, navigation, steps: [], start: now() }
      known.set(navigation, trace).set(navigation.to, trace)
      traces.unshift(trace)
      traces.splice(MAX_TRACES)
      tell({ type: 'start', trace })
      return trace
    },
    traceTo: (route) => known.get(route),
    end(trace): void {
      trace.end = now()
      tell({ type: 'end', trace })
    },
    begin(fields) {
      const step: Step = { ...fields, outcome: 'waiting' }
      step.trace?.steps.push(step)
      tell({ type: 'step', step })
      return step
    },
    finish(step, outcome, value): void {
      const isLate = step.trace?.navigation.status === 'cancelled' && outcome !== 'aborted'
      Object.assign(step, { outcome, value, isLate, end: now() })
      tell({ type: 'step', step })
    },
  }
}
