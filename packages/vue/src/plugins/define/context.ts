/** Turns the parts of a router into what a plugin may use of them. */
import { routerError } from '@switchyard/core/diagnostics/report'
import { CONFIG } from '@switchyard/core/matcher/config-key'
import { reportError } from '@switchyard/core/navigation/events'
import { modules } from '@switchyard/core/navigation/lazy'
import type { PluginStep } from '@switchyard/core/navigation/phases'
import { isPromise } from '@switchyard/core/values'
import type { Binding } from '../../runtime/binding'
import type { PluginContext } from '../../types/plugin'
import { keepBehind } from './behind'
import { deferring } from './deferral'
import { onLoadError } from './load-errors'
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
      if (!isPromise(result)) answer(result)
      else result.then((late) => answer(navigation.pending ? late : undefined), fail)
    },
  }
}

/** A hook that is not a function would otherwise fail much later, in a navigation or a render. */
function checked<Hook>(name: string, add: (hook: Hook) => unknown): (hook: Hook) => void {
  return (hook) => {
    if (typeof hook !== 'function') throw routerError('BAD_ARGUMENT', `${name}()`, 'a function')
    add(hook)
  }
}

export function createContext(binding: Binding): PluginContext {
  const { router, core, api, adapter } = binding
  const { hooks } = core
  const basics: Pick<PluginContext, 'guard' | 'reportError'> = {
    guard: (point, guard) => hooks.pluginSteps.add(toStep(point, guard)),
    reportError: (error) => reportError(hooks, error, core.navigation.to, core.navigation.from),
  }
  return {
    ...basics,
    ...deferring(router, basics),
    router,
    history: core.history,
    resolve: (to) => api.link.resolve(router, { to }, core.route).route,
    shallowRef: adapter.shallowRef,
    configOf: (record) => record[CONFIG] ?? {},
    moduleOf: (component) => modules.get(component as object),
    revisit: () =>
      new Promise((resolve) => {
        const done = (): void => resolve()
        core.visit('replace', { force: true, onSettled: done, onError: done })
      }),
    onLoadError: checked('onLoadError', (hook) => onLoadError(hooks, hook)),
    onArrive: checked('onArrive', hooks.arrive.add),
    onEnd: checked('onEnd', hooks.end.add),
    onShown: checked('onShown', (hook) => onShown(binding, hook)),
    onStart: checked('onStart', hooks.start.add),
    onApp: checked('onApp', binding.onApp.add),
    keepBehind: checked('keepBehind', (pick) => keepBehind(core, pick)),
    onPage: checked('onPage', (hook) => renderingOf(binding).pageHooks.push(hook)),
    onViewNodes: checked('onViewNodes', (hook) => renderingOf(binding).nodeHooks.push(hook)),
    provideRoute: checked('provideRoute', (find) => renderingOf(binding).routeFinders.push(find)),
  }
}
