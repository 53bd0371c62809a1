/** For development: mistakes in a modern route that do not stop the table from working. */
import { label, warn } from '../../diagnostics/report'
import type { Entry } from '../../matcher/entries'
import { isParam } from '../../matcher/pattern'
import { warnOfDuplicateParams, warnOfUnnamedChild } from '../../matcher/warnings'
import type { RouteRecord } from '../../types'
import { isObject, isPromise } from '../../values'
import { tokenize, type ModernParam } from './syntax'

/** @param path - The route's own path or alias, without the parent's part. */
export function warnOfMistakes(entry: Entry, path: string): void {
  const { record, parent, original } = entry
  warnOfDuplicateParams(entry, paramsOf)
  if (!path && !entry.children?.length) warnOfUnnamedChild(entry)
  if (parent && path[0] === '/') {
    const [lost] = paramsOnlyIn(parent, entry)
    if (lost) warn('CHILD_PARAMS', record.path, label(parent.record), lost.name)
  }
  if (!original) return warnOfViews(record)
  // Below an alias, a difference is the alias's to report.
  if (parent?.original && oddParam(parent, parent.original)) return
  const odd = oddParam(entry, original)
  if (odd) warn('ALIAS_PARAMS', record.path, label(original.record), odd.name)
}

function paramsOf({ record, options }: Entry): ModernParam[] {
  return tokenize(record.path, options).filter(isParam) as ModernParam[]
}

function paramsOnlyIn(entry: Entry, other: Entry): ModernParam[] {
  const spell = ({ name, optional, repeatable }: ModernParam): string =>
    [name, optional, repeatable].join()
  const others = paramsOf(other).map(spell)
  return paramsOf(entry).filter((param) => !others.includes(spell(param)))
}

/** A required param that only one of the two has. */
function oddParam(a: Entry, b: Entry): ModernParam | undefined {
  return [...paramsOnlyIn(a, b), ...paramsOnlyIn(b, a)].find(({ optional }) => !optional)
}

function warnOfViews({ path, components }: RouteRecord): void {
  for (const [view, component] of Object.entries(components ?? {})) {
    if (isPromise(component)) warn('PROMISE_COMPONENT', path, view)
    else if (typeof component === 'function') continue
    else if (!isObject(component)) warn('BAD_COMPONENT', path, view)
    else if (component.__asyncLoader) warn('ASYNC_COMPONENT', path, view)
  }
}
