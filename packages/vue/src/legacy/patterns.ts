/** The 0.7 path syntax and ranking: each segment is text, a `:param` or a `*splat`. */
import { routerError } from '@switchyard/core/diagnostics/report'
import { withAncestors, type Entry, type TableDialect } from '@switchyard/core/matcher/entries'
import type { Token } from '@switchyard/core/matcher/pattern'
import type { Table } from '@switchyard/core/matcher/table'
import type { Params } from '@switchyard/core/types'
import { decode } from '@switchyard/core/url/encoding'
import { hasOwn, setOwn } from '@switchyard/core/values'
import { encodeText } from './query'

const segmentsOf = (path: string): string[] => path.split('/').filter(Boolean)

function tokenize(path: string): Token[] {
  return segmentsOf(path).map((segment) => {
    if (!/^[:*]/.test(segment)) return '/' + segment
    // A bare `*` is for whatever is not found, and so takes an empty path too.
    const pattern = segment === '*' ? '.*' : segment[0] === '*' ? '.+' : undefined
    const name = segment.slice(1)
    return { name, prefix: '/', separator: '', pattern, optional: false, repeat: false }
  })
}

/** A digit for each segment. The string that sorts first is the most specific. */
function rankOf({ record }: Entry): string {
  const digit = (segment: string): number => (segment === '*' ? 4 : ' :*'.indexOf(segment[0]) + 1)
  // Whatever follows a splat narrows it, so the end ranks after any segment but a bare `*`.
  const end = record.path.includes('*') ? '5' : ''
  return segmentsOf(record.path).map(digit).join('') + end
}

/** Among equals a default child wins, and then the route that was mapped last. */
function compare(a: Entry, b: Entry): number {
  const [first, second] = [rankOf(a), rankOf(b)]
  if (first !== second) return first < second ? -1 : 1
  return withAncestors(b).length - withAncestors(a).length || b.order - a.order
}

export const legacyTable: TableDialect = {
  tokenize,
  compare,
  isMatchable: () => true,
  optionsOf: () => ({ sensitive: true }),
  createRecord: ({ name, component, meta = {} }, path, parent) => ({
    path: '/' + segmentsOf(`${parent?.record.path ?? ''}/${path}`).join('/'),
    name,
    meta,
    components: { default: component },
    props: {},
    redirect: undefined,
    beforeEnter: undefined,
    instances: {},
    enterCallbacks: {},
  }),
}

export interface Found {
  entry: Entry
  params: Record<string, string>
}

export function find(table: Table, path: string): Found | undefined {
  const match = table.match(path)
  if (!match) return
  const params: Found['params'] = {}
  table.patternOf(match.entry).params.forEach(({ name }, at) => {
    if (name) setOwn(params, name, decode(match.values[at + 1]!))
  })
  return { entry: match.entry, params }
}

/** Puts params into the path of a URL. */
export function fill(pattern: string, params: Params): string {
  return pattern.replace(/([?#][^]*)|\/([:*])([^/?#]+)/g, (_, tail, mark, name: string) => {
    if (tail) return tail
    const value = hasOwn(params, name) ? params[name] : undefined
    if (value == null) throw routerError('MISSING_PARAM', pattern, name)
    const parts = mark === '*' ? String(value).split('/') : [value]
    return '/' + parts.map(encodeText).join('/')
  })
}
