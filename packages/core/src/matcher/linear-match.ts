/**
 * Matches patterns whose params can share out a path in many ways, such as `/:a+/:b+/end`. A regular
 * expression tries each way. This gives the same result in one pass for each token.
 */
import type { Param, Token } from './pattern'

/** The default pattern of a classic param after a dot. */
export const UP_TO_A_DOT = '[^.]+?'

/** A param, or a sticky expression for text. The last one also says how the path may end. */
type Piece = Param | RegExp

/** For each place in the path, whether the rest can match from there. */
type Places = Uint8Array

function endOf(text: RegExp, path: string, at: number): number {
  text.lastIndex = at
  return text.test(path) ? text.lastIndex : -1
}

/** Where a value of the param can begin, given where whatever follows it can. */
function valueStarts({ pattern, repeat, separator }: Param, path: string, rest: Places): Places {
  const starts = new Uint8Array(path.length + 2)
  for (let at = path.length; at--;) {
    const repeats = repeat && path[at + 1] === separator && starts[at + 2]
    if (path[at] !== (pattern ? '.' : '/')) starts[at] = rest[at + 1] | starts[at + 1] | +repeats
  }
  return starts
}

export function matchLinearly(pieces: Piece[], path: string): (string | undefined)[] | null {
  // Backwards: `viable[n]` has the places from which the pieces from the n-th on can match.
  const viable: Places[] = []
  const starts: Places[] = []
  const begins = (n: number, at: number, { prefix }: Param): boolean =>
    path.startsWith(prefix, at) && !!starts[n][at + prefix.length]
  viable[pieces.length] = new Uint8Array(path.length + 1).fill(1)
  for (let n = pieces.length; n--;) {
    const piece = pieces[n]
    const rest = viable[n + 1]
    if (piece instanceof RegExp) viable[n] = rest.map((_, at) => rest[endOf(piece, path, at)])
    else {
      starts[n] = valueStarts(piece, path, rest)
      viable[n] = rest.map((skips, at) => +(begins(n, at, piece) || (piece.optional && skips)))
    }
  }
  if (!viable[0][0]) return null

  // Forwards: each value is as short as it can be, and repeats as often as it can.
  const values: (string | undefined)[] = [path]
  let at = 0
  pieces.forEach((piece, n) => {
    if (piece instanceof RegExp) return (at = endOf(piece, path, at))
    if (!begins(n, at, piece)) return values.push(undefined)
    const { prefix, repeat, separator } = piece
    const from = at + prefix.length
    for (at = from + 1; ; at++) {
      if (repeat && path.startsWith(separator, at) && starts[n][at + separator.length]) {
        at += separator.length
      } else if (viable[n + 1][at]) return values.push(path.slice(from, at))
    }
  })
  return values
}

/** Each optional param doubles the ways to match, however long the path is. */
const MAX_OPTIONAL = 6

/** Whether the tokens are all default params and text, and too loose for a regular expression. */
export function needsLinearMatch(tokens: Token[], params: Param[]): boolean {
  function sharesSegment(param: Param): boolean {
    const next = tokens[tokens.indexOf(param) + 1] ?? '/'
    return !!param.pattern || (typeof next === 'string' ? next : next.prefix)[0] !== '/'
  }
  return (
    params.every(({ pattern }) => !pattern || pattern === UP_TO_A_DOT) &&
    (params.some(({ repeat }) => repeat) ||
      params.filter(sharesSegment).length > 1 ||
      params.filter(({ optional }) => optional).length > MAX_OPTIONAL)
  )
}
