/** For development: mistakes in a classic route that do not stop the table from working. */
import { warn } from '../../diagnostics/report'
import type { Entry } from '../../matcher/entries'
import { isParam, type Param } from '../../matcher/pattern'
import { warnOfDuplicateParams, warnOfUnnamedChild } from '../../matcher/warnings'
import { tokenize, type ClassicParam } from './syntax'

/** @param ownPath - The route's own path or alias, without the parent's part. */
export function warnOfMistakes(entry: Entry, ownPath: string): void {
  const { path, components } = entry.record
  warnOfDuplicateParams(entry, namedParamsOf)
  if (entry.original) return
  if (!ownPath || (ownPath === '/' && !entry.parent?.record.path)) warnOfUnnamedChild(entry)
  if (/^[^/*]/.test(path)) warn('NO_LEADING_SLASH', path)
  for (const view in components) {
    if (typeof components[view] === 'string') warn('BAD_COMPONENT', path, view)
  }
}

function namedParamsOf({ record }: Entry): Param[] {
  return (tokenize(record.path).filter(isParam) as ClassicParam[]).filter(({ unnamed }) => !unnamed)
}
