/** The modern route table: the most specific route wins. */
import { label, routerError } from '../../diagnostics/report'
import { lineageOf, type Entry, type TableDialect } from '../../matcher/entries'
import type { MatchOptions } from '../../matcher/pattern'
import type { RouteConfig, RouteRecord } from '../../types'
import { trimTrailingSlash } from '../../url/parts'
import { isObject } from '../../values'
import { compareEntries, isMatchable } from './rank'
import { tokenize } from './syntax'

interface ModernRecord extends RouteRecord {
  children: readonly RouteConfig[]
}

function createRecord(
  config: RouteConfig,
  ownPath: string,
  parent?: Entry,
  original?: Entry,
): RouteRecord {
  const base = parent?.record.path ?? ''
  const isRelative = parent && ownPath[0] !== '/'
  const path = isRelative ? (ownPath ? `${trimTrailingSlash(base)}/${ownPath}` : base) : ownPath
  // An alias shows the same page as its route, so they share components, instances and guards.
  if (original) return { ...original.record, path, aliasOf: original.record, enterCallbacks: {} }

  const { name, component, components } = config
  if (name && lineageOf(parent).some(({ record }) => record.name === name)) {
    throw routerError('NAME_OF_ANCESTOR', label({ name, path }))
  }
  const record: ModernRecord = {
    path,
    name,
    redirect: config.redirect,
    meta: config.meta ?? {},
    aliasOf: undefined,
    beforeEnter: config.beforeEnter,
    props: propsOf(config),
    children: config.children ?? [],
    components: components ? { ...components } : component ? { default: component } : components,
    instances: {},
    enterCallbacks: {},
    leaveGuards: new Set(),
    updateGuards: new Set(),
  }
  return record
}

/** Beside `components`, an object has the props of each view. Anything else serves them all. */
function propsOf(config: RouteConfig): RouteRecord['props'] {
  const props = config.props || false
  if ('component' in config) return { default: props }
  const views = Object.keys(config.components ?? {})
  return Object.fromEntries(
    views.map((view) => [view, isObject(props) ? props[view] : props]),
  ) as never
}

export function modernTable(defaults: MatchOptions): TableDialect {
  return {
    tokenize,
    createRecord,
    isMatchable,
    compare: compareEntries,
    optionsOf(config: RouteConfig & MatchOptions): MatchOptions {
      const { sensitive = defaults.sensitive, strict = defaults.strict } = config
      return { sensitive, strict, end: config.end ?? defaults.end ?? true, midSegment: !strict }
    },
  }
}
