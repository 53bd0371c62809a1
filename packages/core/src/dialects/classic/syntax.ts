/** The path syntax of vue-router 3, which is that of path-to-regexp 1. */
import { parse, type Key } from 'path-to-regexp'
import { label, warn } from '../../diagnostics/report'
import { isParam, type Param, type Token } from '../../matcher/pattern'
import { UP_TO_A_DOT } from '../../matcher/linear-match'
import type { Params, RouteRecord } from '../../types'
import { encode } from '../../url/encoding'
import { hasDotSegment } from '../../url/parts'
import { toArray } from '../../values'

/**
 * An escape; a param with its group and modifier; or a character that only version 6 reserves. A
 * parenthesis that makes no group, as in `/a()` or `/a(`, is such a character.
 */
const SYNTAX =
  /\\.|(:\w+)?(\((?:\\.|[^\\()]|\(\?(?:\\.|[^\\()])*\))+\))([+*?]?)|(:\w+)([+*?]?)|[*{}+?:()\\]/g

// No path holds a `#`, so these stand-ins cannot be anyone's own pattern.
const DEFAULT = '#'
const ASTERISK = '#*'

export interface ClassicParam extends Param {
  /** A group without a name is never filled from the current route. */
  unnamed: boolean
  /** A bare `*` keeps the slashes of the value that fills it. */
  asterisk: boolean
  /** Tests a value. Compiled on first use. */
  fits?: RegExp
}

function toVersion6(text: string, ...found: (string | undefined)[]): string {
  const [, group, , name, modifier] = found
  if (group) return text
  if (name) return `${name}(${DEFAULT})${modifier}`
  if (text === '*') return `(${ASTERISK})`
  return text.length > 1 ? text : '\\' + text
}

export function tokenize(path: string): Token[] {
  if (!/[:(*\\]/.test(path)) return [path]
  const tokens: Token[] = []
  parse(path.replace(SYNTAX, toVersion6)).forEach((part, at, parts) => {
    if (typeof part === 'string') return tokens.push(part)
    const next = parts[at + 1]
    // In `/:a?-b` the slash is needed whether or not `a` is there.
    const keepsPrefix = next && (typeof next === 'string' ? next[0] : next.prefix) !== part.prefix
    if (keepsPrefix && part.prefix) {
      const before = typeof tokens[tokens.length - 1] === 'string' ? tokens.pop() : ''
      tokens.push(before + part.prefix)
    }
    return tokens.push(toParam(part, keepsPrefix ? '' : part.prefix))
  })
  return tokens
}

function toParam({ name, prefix: separator, pattern, modifier }: Key, prefix: string): Param {
  const asterisk = pattern === ASTERISK
  const standard = separator === '.' ? UP_TO_A_DOT : undefined
  const param: ClassicParam = {
    name: String(name || 'pathMatch'),
    prefix,
    separator,
    pattern: asterisk ? '.*' : pattern === DEFAULT ? standard : pattern,
    optional: modifier === '?' || modifier === '*',
    repeat: modifier === '+' || modifier === '*',
    unnamed: typeof name === 'number',
    asterisk,
  }
  return param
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
