/** Follows a router's navigations by wrapping what the core calls. It adds no step and no delay. */
import type { Reply } from '@switchyard/core/navigation/dialect'
import { compareRecords } from '@switchyard/core/navigation/phases'
import type { PluginStep, RecordChanges } from '@switchyard/core/navigation/phases'
import type { RouterCore } from '@switchyard/core/navigation/router-core'
import { isError } from '@switchyard/core/values'
import { labelsOf } from './guard-labels'
import { traceLazyComponents } from './lazy-components'
import { now, type Log, type Outcome, type Step, type Trace } from './log'

/** Of a navigation that has got as far as its guards. */
interface Plan {
  changes: RecordChanges
  noteLazyComponents(): void
}

export function traceNavigations(core: RouterCore, log: Log): void {
  const { hooks, dialect } = core
  const plans = new WeakMap<Trace, Plan>()

  function outcomeOf(answer: unknown): Outcome {
    if (answer === false) return 'refused'
    return isError(answer) ? 'failed' : dialect.isLocation(answer) ? 'redirected' : 'passed'
  }

  function runStep(
    trace: Trace,
    fields: Pick<Step, 'kind' | 'label' | 'code'>,
    reply: Reply,
    run: (reply: Reply) => void,
  ): void {
    plans.get(trace)?.noteLazyComponents()
    const step = log.begin({ ...fields, trace, start: now() })
    try {
      run({
        answer: (value) => (log.finish(step, outcomeOf(value), value), reply.answer(value)),
        fail: (error) => (log.finish(step, 'failed', error), reply.fail(error)),
      })
    } catch (error) {
      log.finish(step, 'failed', error)
      throw error
    }
  }

  const { compare } = hooks
  hooks.compare = (navigation): RecordChanges => {
    const trace = log.traceOf(navigation)
    const changes = compare?.(navigation) ?? compareRecords(navigation.to, navigation.from)
    plans.set(trace, { changes, noteLazyComponents: traceLazyComponents(trace, log) })
    return changes
  }

  const { callGuard } = dialect
  dialect.callGuard = (guard, instance, to, from, reply): void => {
    const call = (own: Reply): void => callGuard(guard, instance, to, from, own)
    const trace = log.traceTo(to)
    const plan = trace && plans.get(trace)
    // A navigation from before there was an app, or a guard that is none, which the core reports.
    if (!plan || typeof guard !== 'function') return call(reply)
    // One function may guard several routes, and is then called for each in turn.
    const calls = trace.steps.filter(({ code }) => code === guard).length
    const label = labelsOf(guard, core, plan.changes, from)[calls] ?? `guard ${guard.name}`
    runStep(trace, { kind: 'guard', label, code: guard }, reply, call)
  }

  function wrap(step: PluginStep): PluginStep {
    const { run } = step
    step.run = (navigation, reply): void => {
      const label = `${step.owner ?? 'plugin'} at ${step.point}`
      const call = (own: Reply): void => run(navigation, own)
      runStep(log.traceOf(navigation), { kind: 'plugin', label }, reply, call)
    }
    return step
  }
  const { add, list } = hooks.pluginSteps
  list.forEach(wrap)
  hooks.pluginSteps.add = (step) => add(wrap(step))

  hooks.end.add((navigation) => {
    const trace = log.traceOf(navigation)
    plans.get(trace)?.noteLazyComponents()
    log.end(trace)
  })
}
