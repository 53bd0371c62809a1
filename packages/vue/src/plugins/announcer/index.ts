import { isSameAddress } from '@switchyard/core/url/parts'
import { noop } from '@switchyard/core/values'
import { definePlugin, type PluginContext, type RouterPlugin } from '../define'
import { findPlugin } from '../shared/find-plugin'
import { checkOptions } from '../shared/options'
import { createFocuser } from './focus'
import { moveFocus, type FocusMove } from './focus-move'
import { createRegion, type Region } from './region'

function setup({ router, onStart, onApp, onArrive, onShown }: PluginContext): void {
  const focuser = createFocuser()
  let region: Region
  let hasApp = false
  /** The page change that waits for its page: where it began, and what had the focus then. */
  let change: Pick<FocusMove, 'from' | 'before'> | undefined
  let stopFollowing = noop
  /** While a modal is open: what had the focus before, and gets it back from the dialog. */
  let opener: Element | null | undefined
  /** Whether an `error` view stands in for the page. */
  let hasFailed = false

  onApp(() => (hasApp = true))
  onStart(() => {
    region = createRegion()
    return (): void => {
      stopFollowing()
      hasApp = false
      change = opener = undefined
      focuser.removeTabindex()
      region.remove()
    }
  })

  onArrive(({ to, from, type, behind }) => {
    const before = opener ?? document.activeElement
    opener = behind && before
    const isRetry = hasFailed && isSameAddress(to.fullPath, from.fullPath)
    if (type === 'initial' || (isSameAddress(to.path, from.path) && !isRetry) || !hasApp) return
    stopFollowing()
    region.clear()
    // If the retry button is still there afterwards, it keeps the focus.
    change = { from: change?.from ?? from, before: isRetry ? null : before }
  })

  onShown(({ to, behind, keepsPage }) => {
    hasFailed = !!findPlugin<{ error: unknown }>(router, 'loaders')?.error
    if (!change) return
    // A dialog takes the focus itself. All outside it is inert, and is not read out.
    if (behind) {
      change = undefined
      const dialog = [...document.querySelectorAll('dialog[open]')].pop()
      return region.say(() => document.title || to.path, dialog)
    }
    // A dialog that closes gives the focus back, unless what had it has gone.
    const before = keepsPage ? null : change.before
    const { page, stop } = moveFocus({ from: change.from, before, to, focuser })
    const heading = page.matches('h1') ? page : page.querySelector('h1')
    region.say(() => document.title || heading?.textContent?.trim() || to.path)
    stopFollowing = stop
    change = undefined
  })
}

/** A plugin that, after a page change, says the title to screen readers and focuses the new page. */
export function announcer(): RouterPlugin
export function announcer(options?: unknown): RouterPlugin {
  checkOptions('announcer', options, {})
  return definePlugin('announcer', setup)
}
