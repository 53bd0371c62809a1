import { trimTrailingSlash } from '../url/parts'
import { textSource } from './spelling'
import { needsLinearMatch, matchLinearly } from './linear-match'

/** A dynamic part of a path pattern. */
export interface Param {
  name: string
  /** Text before the value, which is absent when an optional value is. */
  prefix: string
  /** Text between repeated values. */
  separator: string
  /** A regular expression's source. Without one, a value is anything up to a slash. */
  pattern: string | undefined
  optional: boolean
  repeat: boolean
}

/** Each dialect reads its own path syntax into these: static text, and params. */
export type Token = string | Param

export interface MatchOptions {
  /** Letter case matters. */
  sensitive?: boolean
  /** A trailing slash matters. */
  strict?: boolean
  /** With `false`, the pattern need only match the start of a path. */
  end?: boolean
  /** With `end: false`, the match may stop in the middle of a segment. */
  midSegment?: boolean
}

/** A regular expression, or something that gives the same results. */
export interface Matcher {
  exec(path: string): (string | undefined)[] | null
}

export interface Pattern {
  tokens: Token[]
  /** In the order of the values that the matcher gives. */
  params: Param[]
  /** Compiled on first use. A route that is only ever asked for by name needs none. */
  matcher: Matcher | undefined
}

export function isParam(token: Token | undefined): token is Param {
  return typeof token === 'object'
}

/** Throws if a custom pattern is no regular expression. */
export function checkPatterns(tokens: Token[]): void {
  for (const token of tokens) if (isParam(token)) countGroups(token)
}

/** Usually one. A custom pattern may add groups, and one that starts with `?:` takes away its own. */
function countGroups(param: Param): number {
  return param.pattern
    ? new RegExp(paramSource(param, param.pattern) + '|').exec('')!.length - 1
    : 1
}

/** Gives each param the first of its groups, so that the others do not shift later params. */
function byFirstGroups(regexp: RegExp, params: Param[]): Matcher {
  const counts = params.map(countGroups)
  if (counts.every((count) => count === 1)) return regexp
  return {
    exec(path) {
      const groups = regexp.exec(path)
      return groups && [1, ...counts].map((count) => groups.splice(0, count)[0])
    },
  }
}

export function toPattern(tokens: Token[]): Pattern {
  return { tokens, params: tokens.filter(isParam), matcher: undefined }
}

/** The source of each token. The last item also says how the path may end. */
function sourcesOf(tokens: Token[], options: MatchOptions): string[] {
  const { sensitive, strict, end = true, midSegment } = options
  const sources = tokens.map((token, at) =>
    isParam(token)
      ? paramSource(token, token.pattern ?? defaultSource(tokens, at, sensitive))
      : textSource(token, sensitive),
  )
  let tail = isParam(tokens[tokens.length - 1]) ? '' : (sources.pop() ?? '')
  if (!strict) tail = trimTrailingSlash(tail) + '(?:/$)?'
  if (end) tail += '$'
  else if (!midSegment && !tail.endsWith('/')) tail += '(?=/|$)'
  return [...sources, tail]
}

export function regexpOf(tokens: Token[], options: MatchOptions): RegExp {
  return new RegExp('^' + sourcesOf(tokens, options).join(''), options.sensitive ? '' : 'i')
}

/** With default params alone, it takes time that is linear in the path. */
export function matcherOf({ tokens, params }: Pattern, options: MatchOptions): Matcher {
  if (!needsLinearMatch(tokens, params)) return byFirstGroups(regexpOf(tokens, options), params)
  const pieces = sourcesOf(tokens, options).map((source, at) => {
    const token = tokens[at]
    return isParam(token) ? token : new RegExp(source, options.sensitive ? 'y' : 'iy')
  })
  return { exec: (path) => matchLinearly(pieces, path) }
}

function paramSource({ prefix, separator, optional, repeat }: Param, value: string): string {
  const values = repeat ? `(?:${value})(?:${textSource(separator, true)}(?:${value}))*` : value
  return `(?:${textSource(prefix, true)}(${values}))${optional ? '?' : ''}`
}

/**
 * In `/:a-:b`, whatever `a` could take past the first dash `b` can take as well. So `a` stops there
 * for good, and a failing match does not try every way to share out the dashes.
 */
function defaultSource(tokens: Token[], at: number, sensitive: boolean | undefined): string {
  const following = tokens[at + 1]
  const between = typeof following === 'string' ? following : ''
  const next = tokens[at + (between ? 2 : 1)]
  const sharesSegment = isParam(next) && !next.pattern && !(between + next.prefix).includes('/')
  return sharesSegment && !(tokens[at] as Param).repeat
    ? `[^/](?:(?!${textSource(between, sensitive)})[^/])*?`
    : '[^/]+?'
}
