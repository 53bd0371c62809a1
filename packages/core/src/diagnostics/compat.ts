/** The `strictCompat` option, which turns off deliberate differences from vue-router. */
import type { RawLocation } from '../types'
import type { Difference } from './messages/differences'
import { isQuiet, warn } from './report'

/** A router's options. Where the two results part, test `strictCompat` itself. */
export interface CompatOptions {
  strictCompat?: boolean
}

const reported = /* @__PURE__ */ new WeakMap<CompatOptions, Difference[]>()

/**
 * Says that a difference has just changed a result: once for each router, and only while the option
 * is unset. Call this behind `__DEV__`.
 *
 * @param where - The location, route or component that it happened to.
 */
export function warnOfDifference(
  options: CompatOptions,
  difference: Difference,
  where: string,
): void {
  const earlier = reported.get(options) ?? []
  if (options.strictCompat != null || isQuiet || earlier.includes(difference)) return
  reported.set(options, [...earlier, difference])
  warn('STRICT_COMPAT', difference, where)
}

/** For where a difference is about to change a result: whether to give vue-router's instead. */
export function isStrict(options: CompatOptions, difference: Difference, where: string): boolean {
  if (__DEV__) warnOfDifference(options, difference, where)
  return !!options.strictCompat
}

/** Names a location that has only a query or a hash, so that its link or `push` can be found. */
export function describePartial(to: RawLocation, at: string): string {
  if (typeof to === 'string') return `"${to}" at ${at}`
  const keys = Object.keys(to.query ?? {}).join(', ')
  return `{ ${'hash' in to ? `hash: '${to.hash}'` : `query: {${keys && ` ${keys} `}}`} } at ${at}`
}
