/** Turns the parts of a router into what a plugin may use of them. */
import { routerError } from '@switchyard/core/diagnostics/report'
import type { PluginStep } from '@switchyard/core/navigation/phases'
import { isPromise } from '@switchyard/core/values'
import type { Binding } from '../../runtime/binding'
import type { PluginContext } from '../../types/plugin'
import { renderingOf } from './rendering'
import { onShown } from './shown'

const POINTS = ['start', 'beforeLoad', 'afterLoad', 'beforeArrive']

function toStep(...[point, guard]: Parameters<PluginContext['guard']>): PluginStep {
  if (!POINTS.includes(point) || typeof guard !== 'function') {
    throw routerError('BAD_ARGUMENT', 'guard()', `one of ${POINTS.join(', ')}, and a function`)
  }
  return {
    point,
    run(navigation, { answer, fail }): void {
      // An overtaken navigation may finish its phase, but that is no longer a plugin's business.
      const result = navigation.pending ? guard(navigation) : undefined
      if (isPromise(result)) result.then(answer, fail)
      else answer(result)
    },
  }
}

export function createContext(binding: Binding): PluginContext {
  const { router, core, api, adapter } = binding
  const { hooks } = core
  return {
    router,
    history: core.history,
    resolve: (to) => api.link.resolve(router, { to }, core.route).route,
    shallowRef: adapter.shallowRef,
    guard: (point, guard) => hooks.pluginSteps.add(toStep(point, guard)),
    onArrive: hooks.arrive.add,
    onEnd: hooks.end.add,
    onShown: (hook) => onShown(binding, hook),
    onStart: hooks.start.add,
    onApp: binding.onApp.add,
    onPage: (hook) => renderingOf(binding).pageHooks.push(hook),
    onViewNodes: (hook) => renderingOf(binding).nodeHooks.push(hook),
    provideRoute: (find) => renderingOf(binding).routeFinders.push(find),
  }
}
