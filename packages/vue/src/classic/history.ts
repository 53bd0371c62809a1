/** The classic API's `mode` and `base`, and the `router.history` that libraries read. */
import { routerError } from '@switchyard/core/diagnostics/report'
import { normalizeBase } from '@switchyard/core/history/base'
import { createWebHashHistory } from '@switchyard/core/history/hash'
import { createEntryList } from '@switchyard/core/history/memory'
import type { RouterHistory } from '@switchyard/core/history/types'
import { createWebHistory } from '@switchyard/core/history/web'
import type { Route, RouterMode } from './types'

/** What a classic router shows of its history. */
export interface ClassicHistory {
  /** With a leading slash and no trailing one, or empty. */
  readonly base: string
  readonly current: Route
  /** Where the running navigation leads. */
  readonly pending: Route | null
  getCurrentLocation(): string
}

export function chooseMode(mode: RouterMode | undefined): RouterMode {
  mode ||= 'hash'
  if (!['hash', 'history', 'abstract'].includes(mode)) throw routerError('BAD_MODE', mode)
  return typeof window === 'undefined' ? 'abstract' : mode
}

export function historyFor(mode: RouterMode, base: string | undefined): RouterHistory {
  if (mode === 'history') return createWebHistory(base)
  if (mode === 'abstract') {
    return createEntryList(base, (wanted, last) =>
      wanted < 0 || wanted > last ? undefined : wanted,
    )
  }
  // The base shows in links only. Navigation never changes what is before the `#`.
  const prefix = normalizeBase(base)
  return Object.assign(createWebHashHistory(), {
    base: prefix,
    createHref: (location: string) => `${prefix && prefix + '/'}#${location}`,
  })
}
