import { createModernMatcher, readParams } from '@switchyard/core/dialects/modern/matcher'
import { scoreOf } from '@switchyard/core/dialects/modern/rank'
import { fillPath, tokenize, type ModernParam } from '@switchyard/core/dialects/modern/syntax'
import type { Entry } from '@switchyard/core/matcher/entries'
import { compilePattern } from '@switchyard/core/matcher/pattern'
import type { Params, RouteConfig, RouteName } from '@switchyard/core/types'
import type { PathParserOptions, RouteRecordRaw, RouterMatcher } from './types'

/** Gives an entry and its relatives the fields that tools read. A router needs none of them. */
function describe(entry: Entry | undefined): Entry | undefined {
  if (!entry || 're' in entry) return entry
  const { record, options, parent } = entry
  const { tokens, params, regexp } = compilePattern(tokenize(record.path, options), options)
  const keys = params as ModernParam[]
  const children = (entry.children ??= [])
  const alias = (entry.aliases ??= [])
  Object.assign(entry, {
    alias,
    re: regexp,
    score: scoreOf(entry),
    keys: keys.map(({ name, repeatable, optional }) => ({ name, repeatable, optional })),
    parse(path: string): Params | null {
      const values = regexp.exec(path)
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
export function createRouterMatcher(
  routes: readonly RouteRecordRaw[],
  options: PathParserOptions = {},
): RouterMatcher {
  const matcher = createModernMatcher(routes as unknown as RouteConfig[], options)
  return {
    ...matcher,
    addRoute(route: RouteConfig, parent?: Entry): () => void {
      const remove = matcher.addRoute(route, parent)
      parent?.children?.forEach(describe)
      return remove
    },
    getRoutes: () => matcher.getRoutes().map(describe),
    getRecordMatcher: (name: RouteName) => describe(matcher.getRecordMatcher(name)),
  } as unknown as RouterMatcher
}
