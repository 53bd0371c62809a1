/** The modern API compares routes by their records and params. */
import { isSameRecord } from '../../navigation/phases'
import type { Params, Route, RouteRecord } from '../../types'
import { toArray } from '../../values'

export function leafOf({ matched }: Route): RouteRecord | undefined {
  return matched[matched.length - 1]
}

/** Whether `outer` has every param of `inner`. A value and a list of only that value are alike. */
export function includesParams(outer: Params, inner: Params): boolean {
  return Object.keys(inner).every((key) => {
    if (inner[key] === outer[key]) return true
    const a = toArray(inner[key])
    const b = toArray(outer[key])
    return key in outer && a.length === b.length && a.every((value, at) => value === b[at])
  })
}

export function hasSameParams({ params: a }: Route, { params: b }: Route): boolean {
  return Object.keys(a).length === Object.keys(b).length && includesParams(a, b)
}

/** Where the target's record stands among those of `current`, or -1. */
export function depthIn(current: Route, target: Route): number {
  const indexOf = (record: RouteRecord): number =>
    current.matched.findIndex((other) => isSameRecord(other, record))
  const leaf = leafOf(target)
  const depth = leaf ? indexOf(leaf) : -1
  const parent = target.matched[target.matched.length - 2]
  if (depth >= 0 || !parent) return depth
  // A child with an empty path stands for its parent, unless another such child is active.
  const { path } = parent.aliasOf ?? parent
  return (leaf!.aliasOf ?? leaf!).path === path && leafOf(current)?.path !== path
    ? indexOf(parent)
    : -1
}
