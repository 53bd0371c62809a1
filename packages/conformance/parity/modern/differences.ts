/** Where a journey differs from vue-router's on purpose. Past such a step the two apps have parted. */
import type { Observation } from '../support/runner'

type Test = (has: (note: string) => boolean) => boolean

const PARTINGS: Record<string, Test> = {
  'a late redirect from an overtaken navigation is dropped': (has) => has('redirect in a race'),
  'an alias shares the lazy components of its route': (has) => has('loader on the page'),
  'a memory history keeps the entries ahead of a replaced one': (has) =>
    has('replaced in mid-memory'),
  'a redirect during back or forward replaces that entry': (has) =>
    has('go') && has('guard redirect'),
  'however a back or forward ends, URL and page agree': (has) =>
    has('go') &&
    (has('aborted') || has('error') || has('cancelled')) &&
    (has('second push') || has('redirected')),
}

export function comparableJourney(
  trace: Observation[],
  oracle: Observation[],
): Observation['seen'][] {
  const parting = oracle.findIndex(({ notes }) =>
    Object.values(PARTINGS).some((test) => test((note) => notes.includes(note))),
  )
  return trace.slice(0, parting < 0 ? oracle.length : parting).map(({ seen }) => seen)
}
