/** The path syntax of vue-router 4 and 5. */
import { label, routerError } from '../../diagnostics/report'
import { isParam, type MatchOptions, type Param, type Token } from '../../matcher/pattern'
import type { Params, RouteRecord } from '../../types'
import { hasDotSegment } from '../../url/parts'
import { hasOwn } from '../../values'

export interface ModernParam extends Param {
  /** Its value is an array. */
  repeatable: boolean
}

/** What stands between two slashes. */
export type Segment = (string | ModernParam)[]

/** Static text; or a param with its name, pattern, closing parenthesis and modifier; or a slash. */
const SYNTAX = /((?:\\.|[^/:\\])+)|:(\w*)(?:\(((?:\\\)|[^)])*)(\)?))?([?*+]?)|\//g

export function segmentsOf(path: string): Segment[] {
  if (path === '/') return [['']]
  if (!path) return [[]]
  if (path[0] !== '/') {
    const fix = __DEV__ && (path === '*' ? 'write "/:pathMatch(.*)*"' : `write "/${path}"`)
    throw new Error(fix || 'no leading slash')
  }
  const segments: Segment[] = []
  let segment: Segment
  for (let found; (found = SYNTAX.exec(path));) {
    const [all, text, name, group, closing, modifier] = found
    if (all === '/') segments.push((segment = []))
    else if (text) segment!.push(text.includes('\\') ? text.replace(/\\(.)/g, '$1') : text)
    // A group that is never closed keeps its parenthesis, and so is no regular expression.
    else if (name) segment!.push(toParam(name, closing === '' ? '(' + group : group, modifier))
  }
  if (segments.some((tokens) => tokens.length > 1 && tokens.some(isRepeatable))) {
    throw new Error(__DEV__ ? 'a repeatable param must be alone in its segment' : 'repeatable')
  }
  return segments
}

function isRepeatable(token: Segment[number]): boolean {
  return isParam(token) && token.repeatable
}

function toParam(name: string, group: string | undefined, modifier: string): ModernParam {
  // A `)` ends the group, so one that belongs to the pattern is written `\)`.
  const pattern = group?.replace(/\\\)/g, ')') || undefined
  const repeatable = modifier === '+' || modifier === '*'
  return {
    name,
    prefix: '',
    separator: '/',
    pattern,
    optional: modifier === '?' || modifier === '*',
    repeatable,
    // These two span slashes already. Repeating them would only make a failing match slow.
    repeat: repeatable && pattern !== '.*' && pattern !== '.+',
  }
}

export function tokenize(path: string, { strict }: MatchOptions): Token[] {
  if (/^(\/[^/:\\]+)*\/?$/.test(path)) return [path || '/']
  const tokens: Token[] = []
  function add(token: Token): void {
    const joins = !isParam(token) && typeof tokens[tokens.length - 1] === 'string'
    tokens.push(joins ? tokens.pop() + token : token)
  }
  segmentsOf(path).forEach((segment, at, { length }) => {
    const [first] = segment
    // A param that is alone in its segment takes the slash with it when it is absent.
    if (isParam(first) && segment.length === 1) first.prefix = '/'
    else if (segment.length || strict || at === length - 1) add('/')
    segment.forEach(add)
  })
  return tokens
}

/** Puts encoded params into a pattern. */
export function fillPath(tokens: Token[], params: Params, record: RouteRecord): string {
  let path = ''
  for (const token of tokens as Segment) {
    if (!isParam(token)) {
      path += token
      continue
    }
    const { name, prefix, optional, repeatable } = token
    const value = hasOwn(params, name) && params[name]
    const isList = Array.isArray(value)
    if (isList && !repeatable) throw routerError('BAD_PARAM', label(record), name, 'an array')
    const text = isList ? value.join('/') : value
    if (text && hasDotSegment(prefix + text))
      throw routerError('BAD_PARAM', label(record), name, `"${text}"`)
    if (text) path += prefix + text
    else if (!optional) throw routerError('MISSING_PARAM', label(record), name)
  }
  return path || '/'
}
