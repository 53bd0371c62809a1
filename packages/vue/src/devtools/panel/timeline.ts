/** The timeline: a group for each navigation, with a line for its start, each step and its end. */
import type { TimelineEvent } from '@vue/devtools-api'
import type { Listener, Step, Trace } from '../trace/log'
import { COLORS, type Panel } from './panel'
import { describeRoute } from './values'
import { describeStep, describeSteps, describeTrace } from './words'
import { isWorthShowing, summaryOf, timeOf, verdictOf } from './words'

/** After how many milliseconds a step that has not answered gets a line. It may never answer. */
const SLOW_TIME = 1000

function logTypeOf(result: string): TimelineEvent['logType'] {
  if (result === 'failed') return 'error'
  return result === 'passed' || result === 'arrived' ? 'default' : 'warning'
}

export function addTimeline({ api, number }: Panel): Listener {
  const layerId = `switchyard:navigations:${number}`
  const label = number ? `Navigations (router ${number + 1})` : 'Navigations'
  api.addTimelineLayer({ id: layerId, label, color: COLORS.blue })
  const timers = new WeakMap<Step, ReturnType<typeof setTimeout>>()

  function add(trace: Trace | undefined, event: Omit<TimelineEvent, 'time'>): void {
    api.addTimelineEvent({ layerId, event: { ...event, time: api.now(), groupId: trace?.id } })
  }

  function addStep(step: Step): void {
    if (!isWorthShowing(step)) return
    add(step.trace, {
      title: step.label,
      subtitle: summaryOf(step),
      logType: logTypeOf(step.outcome),
      data: describeStep(step),
    })
  }

  return (event): void => {
    if (event.type === 'step') {
      const { step } = event
      clearTimeout(timers.get(step))
      if (step.outcome !== 'waiting') return addStep(step)
      const remind = (): unknown => step.trace?.navigation.pending && addStep(step)
      return void timers.set(step, setTimeout(remind, SLOW_TIME))
    }
    const { trace } = event
    const { type, to, from, status } = trace.navigation
    if (event.type === 'start') {
      return add(trace, {
        title: `${type} ${to.fullPath}`,
        subtitle: `from ${from.fullPath}`,
        data: { type, to: describeRoute(to), from: describeRoute(from) },
      })
    }
    add(trace, {
      title: verdictOf(trace),
      subtitle: `${to.fullPath}, ${timeOf(trace)}`,
      logType: logTypeOf(status),
      data: { ...describeTrace(trace), steps: describeSteps(trace) },
    })
  }
}
