import type { Route } from 'vue-router3'
import type { Observation } from '../../support/runner'
import { openTab } from '../../support/tab'
import type { Location, Lookups } from '../scenario'
import type { Subject } from '../subjects'
import { add, buildOptions } from './build'
import { describeRecord, describeRoute } from './describe'
import { takeMarks, notesOnRoute } from './notes'
import { Stage } from './stage'

/** Builds a table, lists it, and resolves each location in it. */
export async function playLookups(subject: Subject, scenario: Lookups): Promise<Observation[]> {
  openTab('/')
  const stage = new Stage()
  const router = new subject.Router(buildOptions(scenario.options, scenario.routes, stage))
  for (const addition of scenario.additions) add(router, addition, stage)

  function look(to: Location, from: Route, append?: boolean): Observation {
    stage.redirects.clear()
    const { route, href, location } = router.resolve(subject.spell(to, from), from, append)
    return {
      seen: {
        route: describeRoute(route),
        href,
        // What a link hands to `push`: it must lead to the same route.
        location: describeRoute(router.resolve(location, from).route),
        components: router.getMatchedComponents(route).length,
        redirects: [...stage.redirects],
      },
      notes: notesOnRoute(to, from, route),
    }
  }

  const table = { seen: { records: router.getRoutes().map(describeRecord) }, notes: ['getRoutes'] }
  function attempt({ from, to, append }: Lookups['lookups'][number]): Observation {
    try {
      if (!from) return look(to, router.currentRoute, append)
      const start = look(from, router.currentRoute)
      const { seen, notes } = look(to, router.resolve(from as string).route, append)
      return { seen: { from: start.seen.route, ...seen }, notes: [...start.notes, ...notes] }
    } catch {
      return { seen: { threw: true }, notes: ['threw'] }
    }
  }
  const lookups = scenario.lookups.map((lookup) => {
    const observation = attempt(lookup)
    const marks = takeMarks(router)
    if (marks.includes('redirect loop')) return { seen: { threw: true }, notes: ['redirect loop'] }
    return { ...observation, notes: [...observation.notes, ...marks] }
  })
  return [table, ...lookups]
}
