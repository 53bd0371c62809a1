/**
 * An index from a path to the few items whose patterns might match it. It may offer too many, never
 * too few: the patterns have the last word, so the result is that of trying them all.
 */
import { isParam, type Param, type Token } from './pattern'
import { foldPath } from './spelling'

export interface SegmentTree<T> {
  /** By folded text. */
  statics?: Map<string, SegmentTree<T>>
  /** For any segment that holds a param. It may also be absent from the path. */
  dynamic?: SegmentTree<T>
  /** Items whose patterns end here. */
  ending?: T[]
  /** Items whose patterns may go on for any number of segments. */
  open?: T[]
}

// Neither can be part of a path, so they are free to mark params.
const DYNAMIC = '?'
const OPEN = '#'

/** Recognises the usual patterns that cannot match a slash: `\d+`, `en|fr`, `[a-z]{2}`, `[^/]+`. */
const WITHIN_SEGMENT = /^(?:\[\^\/]|[\w|+*?(){},:[\]]|\b-|\\[dw.])*$/

function markOf({ repeat, pattern }: Param): string {
  return repeat || (pattern && !WITHIN_SEGMENT.test(pattern)) ? OPEN : DYNAMIC
}

/** The list in which an item with this pattern belongs. */
export function bucketFor<T>(root: SegmentTree<T>, tokens: Token[], toTheEnd: boolean): T[] {
  // A pattern that need only match the start of a path may stop anywhere, even within a segment.
  if (!toTheEnd) return (root.open ??= [])
  const shape = tokens.map((token) => (isParam(token) ? token.prefix + markOf(token) : token))
  let node = root
  for (const segment of foldPath(shape.join('')).split('/')) {
    if (segment.includes(OPEN)) return (node.open ??= [])
    if (segment.includes(DYNAMIC)) node = node.dynamic ??= {}
    else if (segment) {
      const statics = (node.statics ??= new Map())
      if (!statics.has(segment)) statics.set(segment, {})
      node = statics.get(segment)!
    }
  }
  return (node.ending ??= [])
}

/** Visits the candidates for a path in no particular order, some of them more than once. */
export function visitCandidates<T>(
  root: SegmentTree<T>,
  path: string,
  visit: (item: T) => void,
): void {
  const segments = foldPath(path).split('/').filter(Boolean)
  let reached = new Set([root])
  for (let depth = 0; reached.size && depth <= segments.length; depth++) {
    const next = new Set<SegmentTree<T>>()
    for (const { statics, dynamic, ending, open } of reached) {
      open?.forEach(visit)
      if (depth === segments.length) ending?.forEach(visit)
      const child = statics?.get(segments[depth])
      if (child) next.add(child)
      if (dynamic) {
        next.add(dynamic)
        reached.add(dynamic)
      }
    }
    reached = next
  }
}
