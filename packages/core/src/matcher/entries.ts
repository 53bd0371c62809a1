/** Checks route configs and flattens them into entries: one for each path and alias. */
import { label, routerError } from '../diagnostics/report'
import type { RouteConfig, RouteRecord } from '../types'
import { toArray } from '../values'
import { checkPatterns, type MatchOptions, type Pattern, type Token } from './pattern'
import { shapeOf, type SegmentTree, type Shape } from './segment-tree'

const MAX_DEPTH = 100
const MAX_SHAPES = 200

/** A record and its place in the table. */
export interface Entry {
  record: RouteRecord
  options: MatchOptions
  parent: Entry | undefined
  /** For an alias, or a route below one: the entry that it stands for. */
  original: Entry | undefined
  /** One for each child route. Their aliases are in their own `aliases`. */
  children?: Entry[]
  aliases?: Entry[]
  /** Rises in order of declaration, with children before their parent. */
  order: number
  /** Where the index holds this entry. */
  node?: SegmentTree<Entry>
  /** Compiled on first use. */
  pattern?: Pattern
  /** From the outermost parent down. Listed on first use. */
  records?: RouteRecord[]
}

/** What an API decides about its route table. */
export interface TableDialect {
  /** Whether a URL can lead to the entry itself. */
  isMatchable(entry: Entry): boolean
  tokenize(path: string, options: MatchOptions): Token[]
  optionsOf(config: RouteConfig, path: string): MatchOptions
  /** `path` is the config's own or one of its aliases, without the parent's part. */
  createRecord(config: RouteConfig, path: string, parent?: Entry, original?: Entry): RouteRecord
  /** In development only. `path` is as for `createRecord`. */
  warnOfMistakes?(entry: Entry, path: string): void
  /** In development only: told of a route that gives way to another with its name. */
  onDisplace?(entry: Entry): void
  /** Negative if `a` wins when both match. */
  compare(a: Entry, b: Entry): number
}

/** An entry that is checked but not yet in the table. */
export interface Draft {
  entry: Entry
  /** The parent, if the path is relative to it. `shape` is then that of the relative part. */
  above: Entry | undefined
  shape: Shape
}

/** From the outermost parent down to the entry itself. */
export function withAncestors(entry: Entry | undefined): Entry[] {
  const entries: Entry[] = []
  for (; entry; entry = entry.parent) entries.push(entry)
  return entries.reverse()
}

/** A route's `matched`. */
export function recordsOf(entry: Entry | undefined): RouteRecord[] {
  return entry ? (entry.records ??= withAncestors(entry).map(({ record }) => record)).slice() : []
}

/** Throws if the path is no valid pattern. */
function readShape(dialect: TableDialect, path: string, options: MatchOptions): Shape {
  const tokens = dialect.tokenize(path, options)
  checkPatterns(tokens)
  return shapeOf(tokens)
}

type RelativeReader = (path: string, options: MatchOptions) => Shape

/** Relative paths such as `:id` and `edit` recur all over a table, so the latest are remembered. */
export function createRelativeReader(dialect: TableDialect): RelativeReader {
  const known = new Map<string, Shape>()
  return (path, options) => {
    let shape = known.get(path)
    if (shape) return shape
    if (known.size >= MAX_SHAPES) known.clear()
    known.set(path, (shape = readShape(dialect, '/' + path, options)))
    return shape
  }
}

const isText = (value: unknown): boolean => typeof value === 'string'

/** Touches nothing outside the drafts, so that a bad config leaves the table as it was. */
export function draftEntries(
  dialect: TableDialect,
  readRelative: RelativeReader,
  configs: readonly RouteConfig[],
  under?: Entry,
  standingFor?: Entry[],
): Draft[] {
  const drafts: Draft[] = []
  const ancestors: RouteConfig[] = []
  const depthLeft = MAX_DEPTH - withAncestors(under).length

  function draftList(list: readonly RouteConfig[], parent?: Entry, originals?: Entry[]): Entry[] {
    const where = (): string => (parent ? `the children of ${label(parent.record)}` : 'routes')
    if (!Array.isArray(list)) throw routerError('BAD_ROUTES', where())
    return list.map((config: RouteConfig, at) => {
      const aliases = config?.alias == null ? undefined : toArray(config.alias)
      if (!isText(config?.path) || aliases?.every(isText) === false) {
        const name = config?.name ? `"${String(config.name)}" ` : ''
        throw routerError('BAD_ROUTE', `${name}at index ${at} of ${where()}`)
      }
      if (ancestors.includes(config)) throw routerError('ROUTE_CYCLE', label(config))
      if (ancestors.length >= depthLeft) {
        throw routerError('ROUTES_TOO_DEEP', label(config), MAX_DEPTH)
      }
      const main = draft(config, config.path, parent, originals?.[at])
      if (aliases) for (const alias of aliases) draft(config, alias, parent, main.original ?? main)
      return main
    })
  }

  function draft(config: RouteConfig, path: string, parent?: Entry, original?: Entry): Entry {
    const record = dialect.createRecord(config, path, parent, original)
    const options = dialect.optionsOf(config, path)
    // With every field, so that all entries have one shape.
    const entry: Entry = {
      record,
      options,
      parent,
      original,
      children: undefined,
      aliases: undefined,
      order: 0,
      node: undefined,
      pattern: undefined,
      records: undefined,
    }
    const above = path[0] === '/' ? undefined : parent
    let shape: Shape
    try {
      shape = above ? readRelative(path, options) : readShape(dialect, record.path, options)
    } catch (error) {
      throw routerError('BAD_PATTERN', record.path, (error as Error).message)
    }
    if (config.children) {
      ancestors.push(config)
      entry.children = draftList(config.children, entry, original?.children)
      ancestors.pop()
    }
    if (__DEV__) dialect.warnOfMistakes?.(entry, path)
    drafts.push({ entry, above, shape })
    return entry
  }

  const roots = draftList(configs, under, standingFor)
  if (under) (under.children ??= []).push(...roots)
  return drafts
}
