import type { Suite } from '../support/runner'
import { comparableJourney, comparableLookups } from './differences'
import * as generate from './generate/scenarios'
import { playJourney } from './play/journey'
import { playLookups } from './play/lookups'
import { type Journey, type Lookups, REQUIRED_FIELDS } from './scenario'
import type { Subject } from './subjects'

export const lookups: Suite<Lookups, Subject> = {
  generate: generate.lookups,
  required: REQUIRED_FIELDS,
  play: playLookups,
  comparable: comparableLookups,
}

export const journeys: Suite<Journey, Subject> = {
  generate: generate.journey,
  required: REQUIRED_FIELDS,
  play: playJourney,
  comparable: comparableJourney,
}
