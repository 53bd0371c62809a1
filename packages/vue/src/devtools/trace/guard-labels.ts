/** Says which guard a function is. The core calls a guard without saying where it came from. */
import type { ComponentGuardName } from '@switchyard/core/navigation/dialect'
import type { RecordChanges } from '@switchyard/core/navigation/phases'
import type { RouterCore } from '@switchyard/core/navigation/router-core'
import type { Guard, Route, RouteRecord } from '@switchyard/core/types'
import { toArray } from '@switchyard/core/values'

/** `beforeEnter requireLogin of /admin`. A guard with no name has its number in its list. */
function labelIn(list: Guard[], at: number, kind: string, record?: RouteRecord): string {
  const name = list[at].name.replace(/^bound /, '')
  const number = list.length > 1 && `#${at + 1}`
  const words = [kind, (name !== kind && name) || number, record && `of ${record.path || '/'}`]
  return words.filter(Boolean).join(' ')
}

/** A label for each place that a guard has in a navigation, in the order of `planNavigation`. */
export function labelsOf(
  guard: Guard,
  { hooks, dialect }: RouterCore,
  { leaving, staying, entering }: RecordChanges,
  from: Route,
): string[] {
  function among(guards: Iterable<Guard> = [], kind: string, record?: RouteRecord): string[] {
    const list = [...guards].filter(Boolean)
    return list.flatMap((other, at) => (other === guard ? labelIn(list, at, kind, record) : []))
  }
  const inComponents = (records: RouteRecord[], kind: ComponentGuardName): string[] =>
    records.flatMap((record) =>
      Object.entries(record.components ?? {})
        .filter(([view]) => kind === 'beforeRouteEnter' || record.instances[view])
        .flatMap(([, component]) => among(dialect.guardsOf(component, kind), kind, record)),
    )
  const retried = staying.filter((record) => hooks.unloaded?.get(from)?.includes(record))

  return [
    ...inComponents(leaving, 'beforeRouteLeave'),
    ...leaving.flatMap((record) => among(record.leaveGuards, 'onBeforeRouteLeave', record)),
    ...among(hooks.beforeEach.list, 'beforeEach'),
    ...inComponents(staying, 'beforeRouteUpdate'),
    ...staying.flatMap((record) => among(record.updateGuards, 'onBeforeRouteUpdate', record)),
    ...entering.flatMap((record) => among(toArray(record.beforeEnter), 'beforeEnter', record)),
    ...inComponents([...retried, ...entering], 'beforeRouteEnter'),
    ...among(hooks.beforeResolve.list, 'beforeResolve'),
  ]
}
