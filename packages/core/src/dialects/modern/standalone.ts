/** The modern route table as a public object, apart from any router. */
import type { Entry } from '../../matcher/entries'
import { matcherOf, regexpOf, toPattern } from '../../matcher/pattern'
import type { Params, RouteName } from '../../types'
import { createModernMatcher, readParams } from './matcher'
import { scoreOf } from './rank'
import { fillPath, tokenize, type ModernParam } from './syntax'

/** A route to match. One with no `name` or `component` only groups its children. */
interface Config {
  path: string
  name?: RouteName
  component?: unknown
  alias?: string | readonly string[]
  meta?: object
  children?: readonly Config[]
}

interface Place {
  name?: RouteName | null
  path: string
  params: Record<string, string | string[]>
}

type MatchedRecord = Pick<Config, 'path' | 'name'> & { meta: object }

/** What `createRouterMatcher` gives. */
export interface RouterMatcher {
  /** Adds a route, in place of any with its name. Returns a function that removes it. */
  addRoute(route: Config, parent?: { record: MatchedRecord }): () => void
  /** Removes a route with its children and aliases. */
  removeRoute(name: RouteName): void
  /** Removes every route. */
  clearRoutes(): void
  /** Every route, the most specific first. */
  getRoutes(): { record: MatchedRecord }[]
  /** The route with this name. */
  getRecordMatcher(name: RouteName): { record: MatchedRecord } | undefined
  /** Matches a path, or a name and params. What it leaves out comes from `current`. */
  resolve(
    location: Partial<Place>,
    current?: Place,
  ): Place & { matched: MatchedRecord[]; meta: object }
}

/** Gives an entry and its relatives the fields that tools read. A router needs none of them. */
function describe(entry: Entry | undefined): Entry | undefined {
  if (!entry || 're' in entry) return entry
  const { record, options, parent } = entry
  const pattern = toPattern(tokenize(record.path, options))
  const { tokens, params } = pattern
  const keys = params as ModernParam[]
  const children = (entry.children ??= [])
  const alias = (entry.aliases ??= [])
  Object.assign(entry, {
    alias,
    re: regexpOf(tokens, options),
    score: scoreOf(entry),
    keys: keys.map(({ name, repeatable, optional }) => ({ name, repeatable, optional })),
    parse(path: string): Params | null {
      const values = (pattern.matcher ??= matcherOf(pattern, options)).exec(path)
      if (!values) return null
      const blanks = Object.fromEntries(keys.map(({ name }) => [name, '']))
      return { ...blanks, ...readParams(keys, { values }) }
    },
    stringify: (values: Params) => fillPath(tokens, values, record),
  })
  for (const relative of [parent, ...children, ...alias]) describe(relative)
  return entry
}

/** A route table on its own, without a history or guards. Its params stay percent-encoded. */
export function createStandaloneMatcher(
  routes: readonly Config[],
  options: { sensitive?: boolean; strict?: boolean; end?: boolean } = {},
): RouterMatcher {
  const matcher = createModernMatcher(routes, options)
  return {
    ...matcher,
    addRoute(route, parent?: Entry) {
      const remove = matcher.addRoute(route, parent)
      parent?.children?.forEach(describe)
      return remove
    },
    getRoutes: () => matcher.getRoutes().map((entry) => describe(entry)!),
    getRecordMatcher: (name) => describe(matcher.getRecordMatcher(name)),
    resolve: (location, current = { path: '/', params: {} }) =>
      matcher.resolve(location, { name: undefined, ...current }) as ReturnType<
        RouterMatcher['resolve']
      >,
  }
}
