/**
 * Most URLs spell their route's text as it was declared, and give each param a whole segment. Reading
 * those needs no regular expression for the route, which is slow to compile and to run at first.
 */
import { indexOrEnd } from '../url/parts'
import { isParam, type MatchOptions, type Param, type Token } from './pattern'

/** Recognises the usual patterns that cannot match a slash: `\d+`, `en|fr`, `[a-z]{2}`, `[^/]+`. */
export const WITHIN_SEGMENT = /^(?:\[\^\/]|[\w|+*?(){},:[\]]|\b-|\\[dw.])*$/

/** Tests a whole segment. `null` if the param may take more or less than one. */
function testOf(param: Param & { test?: RegExp | null }, sensitive?: boolean): RegExp | null {
  const { pattern = '[^/]+', prefix, repeat } = param
  if (param.test !== undefined) return param.test
  const isPlain =
    prefix === '/' && !repeat && WITHIN_SEGMENT.test(pattern) && !/^\?|[()]/.test(pattern)
  return (param.test = isPlain ? new RegExp(`^(?:${pattern})$`, sensitive ? '' : 'i') : null)
}

/** The values that the route's regular expression would give. Nothing, if only that can tell. */
export function matchPlainly(
  tokens: Token[],
  path: string,
  { sensitive, end }: MatchOptions,
): (string | undefined)[] | undefined {
  if (end === false) return
  const values: (string | undefined)[] = [path]
  let at = 0
  for (const token of tokens) {
    if (!isParam(token)) {
      if (!path.startsWith(token, at)) return
      at += token.length
      continue
    }
    const test = testOf(token, sensitive)
    const value = path.slice(at + 1, indexOrEnd(path, '/', at + 1))
    if (!test || (at < path.length && (path[at] !== '/' || !value))) return
    const isThere = value && (!token.pattern || test.test(value))
    if (!isThere && !token.optional) return
    values.push(isThere ? value : undefined)
    if (isThere) at += value.length + 1
  }
  if (at === path.length) return values
}
