/** The path syntax of vue-router 3, which is that of path-to-regexp 1. */
import { label, warn } from '../../diagnostics/report'
import { isParam, type Param, type Token } from '../../matcher/pattern'
import { UP_TO_A_DOT } from '../../matcher/linear-match'
import type { Params, RouteRecord } from '../../types'
import { encode } from '../../url/encoding'
import { hasDotSegment } from '../../url/parts'
import { toArray } from '../../values'

/**
 * An escaped character. Or a param, with the `/` or `.` before it: a name, a group or both, and then a
 * modifier; or a bare `*`. A parenthesis that makes no group, as in `/a()` or `/a(`, is plain text.
 */
const SYNTAX =
  /\\(.)|([/.]?)(?:(?::(\w+))?\(((?:\\.|[^\\()]|\(\?(?:\\.|[^\\()])*\))+)\)([+*?]?)|:(\w+)([+*?]?)|\*)/g

export interface ClassicParam extends Param {
  /** A group without a name is never filled from the current route. */
  unnamed: boolean
  /** A bare `*` keeps the slashes of the value that fills it. */
  asterisk: boolean
  /** Tests a value. Compiled on first use. */
  fits?: RegExp
}

/** Static text and params, each with the prefix that it was written with. */
function parse(path: string): Token[] {
  const parts: Token[] = []
  let text = ''
  let end = 0
  let unnamedCount = 0
  SYNTAX.lastIndex = 0
  for (let found; (found = SYNTAX.exec(path)); end = SYNTAX.lastIndex) {
    const [, escaped, prefix, groupName, group, groupModifier, bareName, bareModifier] = found
    text += path.slice(end, found.index) + (escaped ?? '')
    if (escaped) continue
    if (group?.[0] === '?') throw new Error('a pattern cannot start with "?"')
    const name = groupName ?? bareName
    const modifier = groupModifier ?? bareModifier
    const asterisk = !name && !group
    const param: ClassicParam = {
      name: name ?? String(unnamedCount++ || 'pathMatch'),
      prefix,
      separator: prefix,
      pattern: asterisk ? '.*' : (group ?? (prefix === '.' ? UP_TO_A_DOT : undefined)),
      optional: modifier === '?' || modifier === '*',
      repeat: modifier === '+' || modifier === '*',
      unnamed: !name,
      asterisk,
    }
    parts.push(text, param)
    text = ''
  }
  return [...parts, text + path.slice(end)].filter(Boolean)
}

export function tokenize(path: string): Token[] {
  if (!/[:(*\\]/.test(path)) return [path]
  const tokens: Token[] = []
  parse(path).forEach((part, at, parts) => {
    const next = parts[at + 1]
    // In `/:a?-b` the slash is needed whether or not `a` is there.
    if (isParam(part) && part.prefix && next) {
      if ((isParam(next) ? next.prefix : next[0]) !== part.prefix) {
        const before = typeof tokens[tokens.length - 1] === 'string' ? tokens.pop() : ''
        tokens.push(before + part.prefix)
        part.prefix = ''
      }
    }
    tokens.push(part)
  })
  return tokens
}

/** A param as `record.regex.keys` lists it. */
export interface RegexKey {
  /** Groups without a name are numbered from 0. */
  name: string | number
  prefix: string
  delimiter: string
  optional: boolean
  repeat: boolean
  /** Whether more follows it in its segment. */
  partial: boolean
  asterisk: boolean
  pattern: string
}

export function keysOf(tokens: Token[]): RegexKey[] {
  let count = 0
  return (tokens.filter(isParam) as ClassicParam[]).map((param) => {
    const { name, unnamed, prefix, separator, optional, repeat, asterisk, pattern } = param
    return {
      name: unnamed ? count++ : name,
      prefix: separator,
      delimiter: separator || '/',
      optional,
      repeat,
      partial: prefix !== separator,
      asterisk,
      pattern: pattern ?? '[^\\/]+?',
    }
  })
}

const UNSAFE_IN_PARAM = /[^\w!$&'()*+,.:;=@~-]/gu
const UNSAFE_IN_ASTERISK = /[^\w!$&'()*+,./:;=@~-]/gu

/** Puts params into a pattern. One that is missing or does not fit gives the empty path. */
export function fillPath(
  tokens: Token[],
  params: Params,
  route: Pick<RouteRecord, 'path'> & { name?: unknown },
): string {
  let path = ''
  for (const token of tokens) {
    const text = isParam(token) ? fillParam(token as ClassicParam, params) : token
    if (text !== undefined) path += text
    else {
      if (__DEV__) explain(token as Param, params, label(route))
      return ''
    }
  }
  return path
}

function fillParam(param: ClassicParam, params: Params): string | undefined {
  const value = params[param.name] ?? (param.name === 'pathMatch' ? params[0] : undefined)
  if (Array.isArray(value) && !param.repeat) return
  const unsafe = param.asterisk ? UNSAFE_IN_ASTERISK : UNSAFE_IN_PARAM
  const texts = toArray(value).map((item) => encode(item, unsafe))
  if (!texts.length) return param.optional ? '' : undefined
  const fits = (param.fits ??= param.pattern ? new RegExp(`^(?:${param.pattern})$`, 'i') : /./)
  const text = param.prefix + texts.join(param.separator)
  if (texts.every((part) => fits.test(part)) && !hasDotSegment(text)) return text
  // An empty form field gives `''`, which means no value.
  if (param.optional && !texts.join('')) return ''
}

function explain({ name }: Param, params: Params, route: string): void {
  if (params[name] == null) warn('MISSING_PARAM', route, name)
  else warn('BAD_PARAM', route, name, `"${String(params[name])}"`)
}
