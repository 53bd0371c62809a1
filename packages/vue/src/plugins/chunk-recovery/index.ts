import { NavigationFailureType } from '@switchyard/core/navigation/failures'
import type { Navigation } from '@switchyard/core/navigation/navigation'
import type { Binding } from '../../runtime/binding'
import { definePlugin } from '../define'
import { loadType } from '../shared/load-type'
import { checkOptions } from '../shared/options'
import type { RouterPlugin } from '../../runtime/plugin'
import { createAttempts } from './attempts'
import { isChunkError } from './errors'
import { reloadAt } from './reload'

/** The first page of a reloaded document is as fresh as it can be. */
function isFresh({ type }: Navigation): boolean {
  return type === 'initial' && loadType() === 'reload'
}

function attach({ core }: Binding): void {
  const { hooks, history } = core
  const attempts = createAttempts()
  /** The latest navigation, unless it has arrived or the person has chosen to stay. */
  let wanted: Navigation | undefined

  hooks.start.add(() => () => (wanted = undefined))

  hooks.change.add(() => {
    if (core.navigation.pending) wanted = core.navigation
  })

  hooks.afterEach.add((to, _from, failure) => {
    if (!failure) attempts.forgive(to)
    if (to === wanted?.to || failure?.type === NavigationFailureType.duplicated) wanted = undefined
  })

  hooks.error.add((error, to) => {
    // The router logs an error that nobody listens for, and this listener must not hide it.
    if (hooks.error.list.length === 1) console.error(error)
    const failed = wanted
    if (failed?.to !== to || !isChunkError(error)) return
    if (!window.navigator.onLine || isFresh(failed) || attempts.isSpent(to)) return
    const isWanted = (): boolean => wanted === failed
    reloadAt(history, failed, isWanted, () => attempts.claim(to)).catch(console.error)
  })
}

/** A plugin that loads a page afresh, once, when its lazy chunk is gone after a deploy. */
export function chunkRecovery(): RouterPlugin
export function chunkRecovery(options?: unknown): RouterPlugin {
  checkOptions('chunkRecovery', options, {})
  return definePlugin('chunkRecovery', attach)
}
