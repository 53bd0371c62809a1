import type { Route } from 'vue-router3'
import type { Observation } from '../shared/runner'
import type { Location } from './scenario'

type Seen = Observation['seen']

export function keepingOtherPart(to: Location, from: Route): Location {
  if (typeof to === 'string') {
    if (to.startsWith('#')) return { query: from.query, hash: to }
    return to.startsWith('?') && !to.includes('#') ? to + from.hash : to
  }
  if (to.path || to.name || to.params || !(to.query || to.hash)) return to
  return { query: from.query, hash: from.hash, ...to }
}

export function comparableLookups(trace: Observation[], oracle: Observation[]): Seen[] {
  return trace.map(({ seen }) => seen)
}

export function comparableJourney(trace: Observation[], oracle: Observation[]): Seen[] {
  const end = oracle.findIndex(({ notes }) => notes.includes('redirect loop'))
  return trace.slice(0, end < 0 ? undefined : end).map(({ seen }) => seen)
}
