/** The classic route table: the first route declared wins, and `*` comes last. */
import { CONFIG } from '../../matcher/config-key'
import type { Entry, TableDialect } from '../../matcher/entries'
import { regexpOf, type MatchOptions } from '../../matcher/pattern'
import type { RouteConfig, RouteRecord } from '../../types'
import { trimTrailingSlash } from '../../url/parts'
import { toArray } from '../../values'
import { keysOf, tokenize, type RegexKey } from './syntax'
import { warnOfMistakes } from './warnings'

interface ClassicConfig extends RouteConfig {
  caseSensitive?: boolean
  pathToRegexpOptions?: MatchOptions
}

const DEFAULT_OPTIONS: MatchOptions = {}

/** An alias only leads to its route, so it has nothing of its own but the path. */
function configAt(config: RouteConfig, path: string): ClassicConfig {
  return path === config.path ? config : { path }
}

function optionsOf(config: RouteConfig, path: string): MatchOptions {
  const { caseSensitive, pathToRegexpOptions } = configAt(config, path)
  const options = pathToRegexpOptions ?? DEFAULT_OPTIONS
  return typeof caseSensitive === 'boolean' ? { ...options, sensitive: caseSensitive } : options
}

export class ClassicRecord implements RouteRecord {
  declare [CONFIG]: RouteConfig
  path: string
  name: RouteRecord['name']
  parent: ClassicRecord | undefined
  alias: readonly string[]
  /** For an alias: the pattern of the route that it shows. */
  matchAs: string | undefined
  components: Record<string, unknown>
  props: RouteRecord['props']
  redirect: RouteRecord['redirect']
  meta: object
  beforeEnter: RouteRecord['beforeEnter']
  instances: RouteRecord['instances'] = {}
  enterCallbacks: RouteRecord['enterCallbacks'] = {}
  private options: MatchOptions

  constructor(config: RouteConfig, path: string, parent?: Entry, original?: Entry) {
    const own = configAt(config, path)
    this[CONFIG] = own
    this.options = optionsOf(config, path)
    this.parent = parent?.record as ClassicRecord | undefined
    this.path = joinPath(this.options.strict ? path : trimTrailingSlash(path), this.parent)
    this.name = own.name
    this.alias = toArray(own.alias)
    const parentAs = own === config && path[0] !== '/' && this.parent?.matchAs
    this.matchAs = parentAs ? below(parentAs, path) : original && (original.record.path || '/')
    this.components = own.components ? { ...own.components } : { default: own.component }
    this.props =
      own.props == null
        ? {}
        : own.components
          ? (own.props as RouteRecord['props'])
          : { default: own.props }
    this.redirect = own.redirect
    this.meta = own.meta ?? {}
    this.beforeEnter = own.beforeEnter
  }

  /** Compiled on demand: routing itself seldom needs more than a few of them. */
  get regex(): RegExp & { keys: RegexKey[] } {
    const tokens = tokenize(this.path)
    return Object.assign(regexpOf(tokens, this.options), { keys: keysOf(tokens) })
  }
}

function joinPath(path: string, parent: ClassicRecord | undefined): string {
  return !parent || path[0] === '/' ? path : below(parent.path, path)
}

function below(parentPath: string, path: string): string {
  const joined = `${parentPath}/${path}`
  // By its parts, because searching `joined` would make the engine copy it.
  return /\/(\/|$)/.test(parentPath) || path.includes('//') ? joined.replace(/\/+/g, '/') : joined
}

function isCatchAll(entry: Entry): number {
  return +(entry.record.path === '*')
}

export const classicTable: TableDialect = {
  tokenize,
  optionsOf,
  warnOfMistakes: __DEV__ ? warnOfMistakes : undefined,
  // The first route with a path owns it, even if the options of a later one would match more.
  isMatchable: ({ node, record }) =>
    node!.items.find((other) => other.record.path === record.path)!.record === record,
  createRecord: (config, path, parent, original) =>
    new ClassicRecord(config, path, parent, original),
  compare: (a, b) => isCatchAll(a) - isCatchAll(b) || a.order - b.order,
}
