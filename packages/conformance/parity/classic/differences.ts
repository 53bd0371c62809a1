/** Where we differ from vue-router 3 on purpose, and so what is left out of the comparison. */
import type { Route } from 'vue-router3'
import type { Observation } from '../support/runner'
import type { Location } from './scenario'

type Seen = Observation['seen']

/** For us a location with only a query, or only a hash, keeps the other. This says so outright. */
export function keepingOtherPart(to: Location, from: Route): Location {
  if (typeof to === 'string') {
    if (to.startsWith('#')) return { query: from.query, hash: to }
    return to.startsWith('?') && !to.includes('#') ? to + from.hash : to
  }
  if (to.path || to.name || to.params || !(to.query || to.hash)) return to
  return { query: from.query, hash: from.hash, ...to }
}

export const OTHER_ROUTE = [
  // We give every path exactly one, so that it cannot leave the origin.
  'not one leading slash',
  // `..` up to the root gives the oracle a path that matches nothing. For us it is `/`.
  'empty path',
  // The oracle throws in development only. We warn.
  'redirect to an unknown name',
]

export function comparableLookups(trace: Observation[], oracle: Observation[]): Seen[] {
  return trace.map(({ seen }, at) => {
    const { notes } = oracle[at]
    if (notes.some((note) => note === 'other link' || OTHER_ROUTE.includes(note))) return {}
    // Looking for an empty path asks the root's redirect function once more.
    return notes.includes('root probed') ? { ...seen, redirects: null } : seen
  })
}

/** After one of these the two routers are in different states. */
function partsWays({ notes }: Observation): boolean {
  const has = (note: string): boolean => notes.includes(note)
  const loads = notes.filter((note) => note.startsWith('lazy: '))
  return (
    OTHER_ROUTE.some(has) ||
    has('redirect loop') ||
    // We drop a late redirect.
    has('redirect when overtaken') ||
    // We forget the enter callbacks of a navigation that did not arrive.
    has('stale callback') ||
    // Adding a route does not cancel our running navigation.
    (has('add') && has('overtaking')) ||
    // Nor does it begin one, unless the current URL has a new match.
    has('needless revisit') ||
    // Our abstract mode matches the URL again on back and forward, as the other modes do.
    has('entry that its URL does not give') ||
    // The oracle goes on after a synchronous loader without waiting for the others.
    (has('lazy: callback') && loads.length > 1)
  )
}

/** After one of these the two have different history entries, though they show the same page. */
function shiftsEntries({ notes }: Observation): boolean {
  const has = (note: string): boolean => notes.includes(note)
  // Our first navigation always replaces.
  if (has('start') || has('from nowhere')) {
    const isPlain = has('start') || (has('abstract') && has('push') && !has('overtaking'))
    if (!isPlain || has('guard redirected') || has('nowhere')) return true
  }
  // We undo a back or forward that does not arrive, and replace the entry of one that is
  // redirected. The oracle writes over the entry, or pushes.
  return has('go') && ['unfinished', 'overtaking', 'refused', 'guard redirected'].some(has)
}

/** Enter callbacks are compared, but not their place among the `created` hooks of other views. */
function callbacksLast(events: string[]): string[] {
  const isCallback = (event: string): boolean => event.includes(' is given ')
  return [...events.filter((event) => !isCallback(event)), ...events.filter(isCallback).sort()]
}

export function comparableJourney(trace: Observation[], oracle: Observation[]): Seen[] {
  const kept: Seen[] = []
  let isShifted = false
  let isUrlStale = false
  let hasOtherLink = false
  for (const [at, { seen }] of trace.entries()) {
    const { notes } = oracle[at]
    const travels = notes.includes('go')
    if (partsWays(oracle[at]) || (travels && (isShifted || notes.includes('overtaking')))) break
    isShifted ||= shiftsEntries(oracle[at])
    // The oracle does not put the URL back when a back or forward ends in an error.
    if (travels && !notes.includes('arrived') && isShifted) isUrlStale = true
    else if (notes.includes('arrived')) isUrlStale = false
    hasOtherLink = notes.includes('other link') || (hasOtherLink && !notes.includes('arrived'))
    kept.push({
      ...seen,
      ...(hasOtherLink && { links: null }),
      events: callbacksLast(seen.events as string[]),
      ...(isShifted && { position: null }),
      // A first navigation that fails leaves our URL alone.
      ...((isUrlStale || notes.includes('nowhere')) && { url: null }),
    })
  }
  return kept
}
