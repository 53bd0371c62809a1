import { START_LOCATION } from '@switchyard/core/navigation/start-location'
import { noop } from '@switchyard/core/values'
import type { Binding } from '../../runtime/binding'
import { definePlugin } from '../define'
import { checkOptions } from '../shared/options'
import type { RouterPlugin } from '../../runtime/plugin'
import { createFocuser } from './focus'
import { handOver } from './handover'
import { createRegion, type Region } from './region'

function attach({ core: { hooks }, adapter, apps }: Binding): void {
  const focuser = createFocuser()
  let region: Region
  let before: Element | null = null
  /** Ends the work for the latest page change. */
  let cancel = noop

  hooks.start.add(() => {
    region = createRegion()
    return (): void => {
      cancel()
      cancel = noop
      before = null
      focuser.release()
      region.remove()
    }
  })

  hooks.beforeArrive.add(() => (before = document.activeElement))

  hooks.afterEach.add((to, from, failure) => {
    if (failure || from === START_LOCATION || to.path === from.path || !apps.length) return
    cancel()
    region.hush()
    let isCancelled = false
    cancel = (): void => void (isCancelled = true)

    function onShown(page: Element): void {
      const heading = page.matches('h1') ? page : page.querySelector('h1')
      region.say(() => document.title || heading?.textContent?.trim() || to.path)
    }
    const handover = { to, from, focuser, before, onShown }
    adapter.nextTick(() => {
      if (!isCancelled) cancel = handOver(handover)
    })
  })
}

/** A plugin that, after a page change, says the title to screen readers and focuses the new page. */
export function announcer(): RouterPlugin
export function announcer(options?: unknown): RouterPlugin {
  checkOptions('announcer', options, {})
  return definePlugin('announcer', attach)
}
