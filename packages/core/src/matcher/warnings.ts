/** For development: mistakes in a route that both APIs look for. */
import { label, warn } from '../diagnostics/report'
import type { Entry } from './entries'
import type { Param } from './pattern'

/** A repeat that the parent has already is the parent's to report. */
export function warnOfDuplicateParams(entry: Entry, paramsOf: (entry: Entry) => Param[]): void {
  const repeatIn = (at: Entry): string | undefined =>
    paramsOf(at)
      .map(({ name }) => name)
      .find((name, index, names) => names.indexOf(name) < index)
  const name = repeatIn(entry)
  if (name && !(entry.parent && repeatIn(entry.parent) === name)) {
    warn('DUPLICATE_PARAM', label(entry.record), name)
  }
}

/** Call this for a default child. A parent that redirects is never shown without it. */
export function warnOfUnnamedChild({ record, parent, original }: Entry): void {
  if (!original && !record.name && parent?.record.name && !parent.record.redirect) {
    warn('UNNAMED_DEFAULT_CHILD', label(parent.record))
  }
}
