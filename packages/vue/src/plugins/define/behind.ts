/** Lets a plugin keep a page on screen behind the router's route. */
import { compareRecords, holds, type RecordChanges } from '@switchyard/core/navigation/phases'
import type { RouterCore } from '@switchyard/core/navigation/router-core'
import type { Route, RouteRecord } from '@switchyard/core/types'
import type { PluginContext } from '../../types/plugin'

/** The records of a route and of the one behind it, the latter first. */
function withBehind(route: Route, behind: Route | undefined): Route {
  const extra: RouteRecord[] = route.matched.filter((record) => !behind || !holds(behind, record))
  return { ...route, matched: [...(behind?.matched ?? []), ...extra] }
}

export function keepBehind(
  core: RouterCore,
  pick: Parameters<PluginContext['keepBehind']>[0],
): void {
  core.hooks.compare = (navigation): RecordChanges => {
    const { to, from } = navigation
    const before = core.behind?.route
    const after = (navigation.behind = pick(navigation))?.route
    navigation.keepsPage = !!(before ?? after) && (before ?? from) === (after ?? to)
    // A page that stays as it is, in front or behind, is neither left nor updated nor entered.
    const changes = compareRecords(withBehind(to, after), withBehind(from, before))
    const isUpdated = (record: RouteRecord): boolean =>
      !navigation.keepsPage || (holds(to, record) && holds(from, record))
    return { ...changes, staying: changes.staying.filter(isUpdated) }
  }
}
