/** The classic API's `mode` and `base`. */
import { routerError } from '@switchyard/core/diagnostics/report'
import { normalizeBase } from '@switchyard/core/history/base'
import { createWebHashHistory } from '@switchyard/core/history/hash'
import { createEntryList } from '@switchyard/core/history/memory'
import type { RouterHistory } from '@switchyard/core/history/types'
import { createWebHistory } from '@switchyard/core/history/web'
import type { RouterMode } from '../types/classic'

export function chooseMode(mode: RouterMode | undefined): RouterMode {
  mode ||= 'hash'
  if (!['hash', 'history', 'abstract'].includes(mode)) throw routerError('BAD_MODE', mode)
  return typeof window === 'undefined' ? 'abstract' : mode
}

export function historyFor(mode: RouterMode, base: string | undefined): RouterHistory {
  if (mode === 'history') return withKeys(createWebHistory(base))
  if (mode === 'abstract') {
    return createEntryList(base, (wanted, last) =>
      wanted < 0 || wanted > last ? undefined : wanted,
    )
  }
  // The base shows in links only. Navigation never changes what is before the `#`.
  const prefix = normalizeBase(base)
  const history = withKeys(createWebHashHistory())
  if (!prefix) return Object.assign(history, { base: prefix })
  return Object.assign(history, {
    base: prefix,
    createHref: (location: string) => `${prefix}/#${location}`,
  })
}

/**
 * Gives each entry a `history.state.key`, as vue-router 3 does. Apps tell entries apart by it, and
 * back from forward by which key is the greater number.
 */
function withKeys(history: RouterHistory): RouterHistory {
  const { push, replace } = history
  const nextKey = (): string =>
    Math.max(performance.now(), Number(history.state.key) + 1 || 0).toFixed(3)
  history.push = (to, data) => push(to, { key: nextKey(), ...data })
  history.replace = (to, data) => replace(to, { key: history.state.key ?? nextKey(), ...data })
  return history
}
