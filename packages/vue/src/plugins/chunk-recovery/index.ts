import type { Navigation } from '@switchyard/core/navigation/navigation'
import {
  definePlugin,
  type PluginContext,
  type PluginNavigation,
  type RouterPlugin,
} from '../define'
import { loadType } from '../shared/load-type'
import { checkOptions } from '../shared/options'
import { createAttempts } from './attempts'
import { isChunkError } from './errors'
import { isServerThere, reloadAt } from './reload'

/** The first page of a reloaded document is as fresh as it can be. */
function isFresh({ type }: Navigation): boolean {
  return type === 'initial' && loadType() === 'reload'
}

function setup({ history, guard, onEnd, onStart }: PluginContext): void {
  const attempts = createAttempts()
  /** The failed navigation to reload for, until the person goes elsewhere or chooses to stay. */
  let wanted: Navigation | undefined
  const forget = (): void => (wanted = undefined)

  onStart(() => forget)
  guard('start', forget)

  const mayReload = (navigation: PluginNavigation): boolean =>
    isChunkError(navigation.error) &&
    navigator.onLine &&
    !isFresh(navigation) &&
    !attempts.hasReloaded(navigation.to)

  // Another plugin is about to show an error view for the chunk. A reload comes first.
  guard('afterLoad', (navigation) =>
    mayReload(navigation) && attempts.canRecord()
      ? isServerThere().then((isThere) => !isThere || (navigation.error as Error))
      : undefined,
  )

  onEnd((navigation) => {
    const { to, status, error } = navigation
    if (status === 'arrived' && !error) attempts.reset(to)
    if (status === 'duplicated') forget()
    if (status !== 'failed' || !mayReload(navigation)) return
    wanted = navigation
    const isWanted = (): boolean => wanted === navigation
    reloadAt(history, navigation, isWanted, () => attempts.record(to)).catch(console.error)
  })
}

/** A plugin that loads a page afresh, once, when its lazy chunk is gone after a deploy. */
export function chunkRecovery(): RouterPlugin
export function chunkRecovery(options?: unknown): RouterPlugin {
  checkOptions('chunkRecovery', options, {})
  return definePlugin('chunkRecovery', setup)
}
