/** Lets a navigation arrive before its page is ready to show. */
import { createHooks, type Hooks } from '@switchyard/core/hooks'
import type { NavigationState } from '@switchyard/core/navigation/navigation'
import type { PluginContext } from '../../types/plugin'

type Deferring = Pick<PluginContext, 'deferPage' | 'onBeforeShow'>
type Hook = Parameters<Deferring['onBeforeShow']>[0]

/** By router. */
const hooksOf = /* @__PURE__ */ new WeakMap<object, Hooks<Hook>>()

export function deferring(
  router: object,
  { guard, reportError }: Pick<PluginContext, 'guard' | 'reportError'>,
): Deferring {
  const hooks = hooksOf.get(router) ?? createHooks<Hook>()
  hooksOf.set(router, hooks)
  return {
    onBeforeShow(hook): void {
      hooks.add(hook)
      guard('beforeArrive', (navigation) =>
        (navigation as NavigationState).deferral ? undefined : hook(navigation),
      )
    },
    deferPage(navigation) {
      const state = navigation as NavigationState
      let end: () => void
      state.deferral = new Promise((resolve) => (end = resolve))
      return (show) => {
        void Promise.all(hooks.list.map(async (hook) => hook(navigation)))
          .catch(reportError)
          .then(() => {
            state.deferral = undefined
            show()
            end()
          })
      }
    },
  }
}
