/** The modern route table: the most specific route wins. */
import { label, routerError } from '../../diagnostics/report'
import { CONFIG } from '../../matcher/config-key'
import type { Entry, TableDialect } from '../../matcher/entries'
import type { MatchOptions } from '../../matcher/pattern'
import type { Guard, RouteConfig, RouteRecord } from '../../types'
import { trimTrailingSlash } from '../../url/parts'
import { isObject } from '../../values'
import { compareEntries, isMatchable } from './rank'
import { tokenize } from './syntax'
import { warnOfMistakes } from './warnings'

/** Filled in development, for Vue DevTools. A modern record has no public `parent`. */
export const parents = /* @__PURE__ */ new WeakMap<RouteRecord, RouteRecord>()

class ModernRecord implements RouteRecord {
  declare [CONFIG]: RouteConfig
  name: RouteRecord['name']
  redirect: RouteRecord['redirect']
  meta: object
  aliasOf: ModernRecord | undefined
  beforeEnter: RouteRecord['beforeEnter']
  props: RouteRecord['props']
  children: readonly RouteConfig[]
  components: RouteRecord['components']
  instances: RouteRecord['instances'] = {}
  enterCallbacks: RouteRecord['enterCallbacks'] = {}
  /** Made on demand: they are most of a record's weight, and most records are never visited. */
  private guards: Set<Guard>[] | undefined

  constructor(
    config: RouteConfig,
    public path: string,
  ) {
    const { component, components } = config
    this[CONFIG] = config
    this.name = config.name
    this.redirect = config.redirect
    this.meta = config.meta ?? {}
    this.aliasOf = undefined
    this.beforeEnter = config.beforeEnter
    this.props = propsOf(config)
    this.children = config.children ?? []
    this.components = components
      ? { ...components }
      : component
        ? { default: component }
        : components
  }

  get leaveGuards(): Set<Guard> {
    return this.guardsAt(0)
  }

  get updateGuards(): Set<Guard> {
    return this.guardsAt(1)
  }

  private guardsAt(index: number): Set<Guard> {
    return (((this.aliasOf ?? this).guards ??= [])[index] ??= new Set())
  }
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
  const record = new ModernRecord(config, path)
  if (__DEV__ && parent) parents.set(record, parent.record)
  if (original) {
    // An alias shows the same page as its route, so they share components, instances and guards.
    const { components, instances, meta, props } = original.record
    return Object.assign(record, { components, instances, meta, props, aliasOf: original.record })
  }
  const { name } = config
  for (let above = parent; name && above; above = above.parent) {
    if (above.record.name === name) throw routerError('NAME_OF_ANCESTOR', label({ name, path }))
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
  ) as RouteRecord['props']
}

export function modernTable({ sensitive, strict, end }: MatchOptions): TableDialect {
  // A table may outlive its router, and must not hold on to the router's other options.
  const defaults = { sensitive, strict, end }
  function optionsOf(own: MatchOptions): MatchOptions {
    const { sensitive = defaults.sensitive, strict = defaults.strict } = own
    return { sensitive, strict, end: own.end ?? defaults.end ?? true, midSegment: !strict }
  }
  const usual = optionsOf({})
  return {
    tokenize,
    createRecord,
    isMatchable,
    warnOfMistakes: __DEV__ ? warnOfMistakes : undefined,
    compare: compareEntries,
    optionsOf: (config: RouteConfig & MatchOptions) =>
      (config.sensitive ?? config.strict ?? config.end) === undefined ? usual : optionsOf(config),
  }
}
