/** Which of two patterns is the more specific. The weights are those of vue-router 4 and 5. */
import { withAncestors, type Entry } from '../../matcher/entries'
import { isParam } from '../../matcher/pattern'
import { segmentsOf, type Segment } from './syntax'

/** For each segment, the weight of each of its parts. */
export type Score = number[][]

const EMPTY_SEGMENT = 90
const TEXT = 80
const PARAM = 60
const CUSTOM_PATTERN = 10
const WILDCARD = -40
const OPTIONAL = -8
const REPEATABLE = -20
const SENSITIVE = 0.25
const STRICT = 0.7

function weigh(token: Segment[number]): number {
  if (!isParam(token)) return TEXT
  const { pattern, optional, repeatable } = token
  return (
    PARAM +
    (pattern === '.*' ? WILDCARD : pattern && pattern !== '[^/]+?' ? CUSTOM_PATTERN : 0) +
    (optional ? OPTIONAL : 0) +
    (repeatable ? REPEATABLE : 0)
  )
}

/** Worked out on first use: most routes never compete with another for a URL. */
export function scoreOf(entry: Entry & { score?: Score }): Score {
  if (entry.score) return entry.score
  const { sensitive, strict, end } = entry.options
  const score = segmentsOf(entry.record.path).map((segment) =>
    segment.length
      ? segment.map((token) => weigh(token) + (sensitive ? SENSITIVE : 0))
      : [EMPTY_SEGMENT],
  )
  const last = score[score.length - 1]
  if (strict && end) last.push(last.pop()! + STRICT)
  return (entry.score = score)
}

/** The first difference between the items that both lists have, or 0. */
function firstDifference<T>(a: T[], b: T[], compare: (a: T, b: T) => number): number {
  let difference = 0
  for (let at = 0; !difference && at < a.length && at < b.length; at++)
    difference = compare(a[at], b[at])
  return difference
}

function compareSegments(a: number[], b: number[]): number {
  const shorter = a.length < b.length ? a : b
  // More parts win, except over a segment that is all text.
  const sign = shorter.length === 1 && shorter[0] === TEXT ? -1 : 1
  return firstDifference(a, b, (x, y) => y - x) || sign * (b.length - a.length)
}

function endsInCatchAll(score: Score): boolean {
  return score[score.length - 1].slice(-1)[0] < 0
}

function compareScores(first: Entry, second: Entry): number {
  const a = scoreOf(first)
  const b = scoreOf(second)
  const extra = b.length - a.length
  return (
    firstDifference(a, b, compareSegments) ||
    // More segments win, but `/a` is not to lose its own URL to `/a/:rest(.*)*`.
    (Math.abs(extra) === 1 && (endsInCatchAll(a) ? 1 : endsInCatchAll(b) && -1)) ||
    extra
  )
}

/** A route with no name, component or redirect only groups its children. */
export function isMatchable({ record: { name, components, redirect } }: Entry): boolean {
  return !!(name || redirect || Object.keys(components ?? {}).length)
}

/** Among equals the first added wins, but a route comes just before an ancestor of its own rank. */
export function compareEntries(a: Entry, b: Entry): number {
  // A default child and its parent are by far the commonest tie.
  const kinship = +(a === b.parent) - +(b === a.parent)
  if (kinship && a.record.path === b.record.path && a.options === b.options) return kinship
  return a === b ? 0 : compareScores(a, b) || kinship || breakTie(equalsAbove(a), equalsAbove(b))
}

function equalsAbove(entry: Entry): Entry[] {
  return withAncestors(entry).filter((other) => isMatchable(other) && !compareScores(entry, other))
}

function breakTie(a: Entry[], b: Entry[]): number {
  return firstDifference(a, b, (x, y) => x.order - y.order) || b.length - a.length
}
