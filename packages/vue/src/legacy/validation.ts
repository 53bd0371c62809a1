/** The first half of a transition: all that happens before `$route` changes. */
import { loadComponents } from '@switchyard/core/navigation/lazy'
import type { RouteRecord } from '@switchyard/core/types'
import { toArray } from '@switchyard/core/values'
import { hooksOf, inSeries, stepFor, type RunningTransition, type Step } from './hooks'
import type { Page } from './pages'

function canReuse(
  { vm, component }: Page,
  record: RouteRecord | undefined,
  transition: RunningTransition,
): boolean {
  if (!vm || component !== record?.components!.default) return false
  const { canReuse = true } = hooksOf(component)
  const { to, from } = transition
  return !!(typeof canReuse === 'function' ? canReuse.call(vm, { to, from }) : canReuse)
}

/** Calls back, if no hook objects, with how many of the current pages stay. */
export function validate(
  transition: RunningTransition,
  shown: Page[],
  records: RouteRecord[],
  done: (reused: number) => void,
): void {
  let reused = 0
  while (shown[reused] && canReuse(shown[reused], records[reused], transition)) reused++
  const leaving = shown
    .slice(reused)
    .filter(({ vm }) => vm)
    .reverse()

  const askLeaving = (name: 'canDeactivate' | 'deactivate'): Step[] =>
    leaving.flatMap(({ component, vm }) =>
      toArray(hooksOf(component)[name]).map((hook) =>
        stepFor(transition, hook, vm, { decides: name === 'canDeactivate' }),
      ),
    )

  // A lazy child loads only once its parent has let the transition in.
  const askEntering = records.slice(reused).map((record): Step => (next) => {
    loadComponents([record], (error) => {
      if (!transition.isLatest()) return
      if (error) return transition.fail(error, next)
      const { canActivate } = hooksOf(record.components!.default)
      if (canActivate) stepFor(transition, canActivate, null, { decides: true })(next)
      else next()
    })
  })

  const steps = [...askLeaving('canDeactivate'), ...askEntering, ...askLeaving('deactivate')]
  inSeries(steps, () => done(reused))
}
