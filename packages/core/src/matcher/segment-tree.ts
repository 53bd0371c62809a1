/**
 * An index from a path to the few items whose patterns might match it. It may offer too many, never
 * too few: the patterns have the last word, so the result is that of trying them all.
 */
import { indexOrEnd } from '../url/parts'
import { isParam, type Param, type Token } from './pattern'
import { WITHIN_SEGMENT } from './plain-match'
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

/** Without any of these, a pattern within a segment cannot match the empty string. */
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

/** Adds a node to those that a path has reached, of which the current depth's begin at `first`. */
function reach<T>(
  node: SegmentTree<T> | undefined,
  reached: SegmentTree<T>[],
  first: number,
): void {
  if (!node || (node.isOptional && reached.includes(node, first))) return
  reached.push(node)
  if (node.dynamic?.isOptional) reach(node.dynamic, reached, first)
}

/** The nodes whose items might match a path, in no particular order, some more than once. */
export function candidatesFor<T>(root: SegmentTree<T>, path: string): SegmentTree<T>[] {
  const folded = foldPath(path)
  // One list for all depths, to spare allocations.
  const reached: SegmentTree<T>[] = []
  let first = 0
  reach(root, reached, first)
  for (let start = 0, end; start < folded.length && first < reached.length; start = end + 1) {
    end = indexOrEnd(folded, '/', start)
    if (end === start) continue
    let at = first
    for (first = reached.length; at < first; at++) {
      reach(reached[at].statics?.get(folded.slice(start, end)), reached, first)
      reach(reached[at].dynamic, reached, first)
    }
  }
  const found = reached.slice(first)
  for (const { open } of reached) if (open) found.push(open)
  return found
}
