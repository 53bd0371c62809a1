/** Loads a failed navigation's target as a new document. */
import { locationOfHref } from '@switchyard/core/history/href'
import type { RouterHistory } from '@switchyard/core/history/types'
import type { Navigation } from '@switchyard/core/navigation/navigation'

const INTERVAL = 20
const MAX_CHECKS = 100

/** Whether the browser is at the history's current entry. With a history in memory it never is. */
function isInSync(history: RouterHistory): boolean {
  return (
    history.state.position === window.history.state?.position &&
    history.location === locationOfHref(history, location.href)
  )
}

/** `onLine` is also true on a network that leads nowhere, where a reload would lose the app. */
export function isServerThere(): Promise<boolean> {
  // A history fallback serves only those who ask for a page. Its 404 would show in the console.
  const headers = { accept: 'text/html' }
  return fetch(location.href, {
    method: 'HEAD',
    headers,
    cache: 'no-store',
    redirect: 'manual',
  }).then(
    () => true,
    () => false,
  )
}

/**
 * Moves the history as the navigation would have, and reloads. Assigning to `location` would load
 * nothing in hash mode, might use cached HTML, and would make an entry that the router cannot place.
 *
 * @param isWanted - Whether the navigation is still the latest.
 * @param recordAttempt - Called last, before anything changes. `false` cancels the reload.
 */
export async function reloadAt(
  history: RouterHistory,
  { to, type, delta }: Navigation,
  isWanted: () => boolean,
  recordAttempt: () => boolean,
): Promise<void> {
  /** Back and forward are asynchronous, and the router is still undoing one that failed. */
  async function waitForSync(): Promise<boolean> {
    for (let checks = 0; checks < MAX_CHECKS && isWanted(); checks++) {
      if (isInSync(history)) return true
      await new Promise((resume) => setTimeout(resume, INTERVAL))
    }
    return false
  }

  if (!((await waitForSync()) && (await isServerThere()) && isWanted() && recordAttempt())) return
  if (delta) history.go(delta, false)
  else history[type === 'push' ? 'push' : 'replace'](to.fullPath)
  if (!(await waitForSync())) return
  // A reload keeps the scroll position, which is still that of the page being left.
  if (type === 'push') scrollTo({ left: 0, top: 0, behavior: 'instant' })
  location.reload()
}
