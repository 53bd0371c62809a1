/**
 * An index from a path to the few items whose patterns might match it. It may offer too many, never
 * too few: the patterns have the last word, so the result is that of trying them all.
 */
import { indexOrEnd } from '../url/parts'
import { isParam, type Param, type Token } from './pattern'
import { foldPath } from './spelling'

export interface SegmentTree<T> {
  /** Those whose patterns end here. */
  items: T[]
  /** By folded text. */
  statics?: Map<string, SegmentTree<T>>
  /** For any segment that holds a param. */
  dynamic?: SegmentTree<T>
  /** For patterns that may go on for any number of segments. Its own `open` is itself. */
  open?: SegmentTree<T>
  /** Whether the segment that leads here may be absent from the path. */
  isOptional: boolean
}

/** With every field, so that all nodes have one shape. */
export function createTree<T>(): SegmentTree<T> {
  return { items: [], statics: undefined, dynamic: undefined, open: undefined, isOptional: false }
}

// `?` and `#` cannot be part of a path, so they are free to mark params.
const DYNAMIC = '?'
const OPTIONAL = '??'
const OPEN = '#'

/** Recognises the usual patterns that cannot match a slash: `\d+`, `en|fr`, `[a-z]{2}`, `[^/]+`. */
const WITHIN_SEGMENT = /^(?:\[\^\/]|[\w|+*?(){},:[\]]|\b-|\\[dw.])*$/
/** Without any of these, such a pattern cannot match the empty string. */
const MAY_BE_EMPTY = /[*?{(]|(^|\|)(\||$)/

function markOf({ repeat, optional, pattern }: Param): string {
  if (repeat || (pattern && !WITHIN_SEGMENT.test(pattern))) return OPEN
  return optional || (pattern && MAY_BE_EMPTY.test(pattern)) ? OPTIONAL : DYNAMIC
}

export function openAt<T>(node: SegmentTree<T>): SegmentTree<T> {
  const open = (node.open ??= createTree())
  return (open.open = open)
}

/** A pattern as the index sees it: the folded text of each segment, or a mark for its params. */
export type Shape = string[]

export function shapeOf(tokens: Token[]): Shape {
  const text = tokens.map((token) => (isParam(token) ? token.prefix + markOf(token) : token))
  return foldPath(text.join('')).split('/').filter(Boolean)
}

/** The node at which a pattern ends, if it begins at `node`. */
export function descend<T>(node: SegmentTree<T>, shape: Shape): SegmentTree<T> {
  for (const segment of shape) {
    if (node.open === node || segment.includes(OPEN)) return openAt(node)
    if (segment.includes(DYNAMIC)) {
      node = node.dynamic ??= createTree()
      node.isOptional ||= segment.includes(OPTIONAL)
    } else {
      const statics = (node.statics ??= new Map<string, SegmentTree<T>>())
      statics.set(segment, (node = statics.get(segment) ?? createTree()))
    }
  }
  return node
}

/** Visits the candidates for a path in no particular order, some of them more than once. */
export function visitCandidates<T>(
  root: SegmentTree<T>,
  path: string,
  visit: (item: T) => void,
): void {
  const folded = foldPath(path)
  // One list for all depths, to spare allocations. Those of the current depth begin at `first`.
  const reached: SegmentTree<T>[] = []
  let first = 0

  function reach(node: SegmentTree<T> | undefined): void {
    if (!node || (node.isOptional && reached.includes(node, first))) return
    reached.push(node)
    node.open?.items.forEach(visit)
    if (node.dynamic?.isOptional) reach(node.dynamic)
  }

  reach(root)
  for (let start = 0, end; start < folded.length && first < reached.length; start = end + 1) {
    end = indexOrEnd(folded, '/', start)
    if (end === start) continue
    let at = first
    for (first = reached.length; at < first; at++) {
      reach(reached[at].statics?.get(folded.slice(start, end)))
      reach(reached[at].dynamic)
    }
  }
  while (first < reached.length) reached[first++].items.forEach(visit)
}
