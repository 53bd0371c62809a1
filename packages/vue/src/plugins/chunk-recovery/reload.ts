/** Loads a failed navigation's target as a new document. */
import { locationOfHref } from '@switchyard/core/history/href'
import type { RouterHistory } from '@switchyard/core/history/types'
import type { Navigation } from '@switchyard/core/navigation/navigation'

const INTERVAL = 20
const MAX_CHECKS = 100

/** Whether the browser stands where the history says. With a history in memory it never does. */
function isInStep(history: RouterHistory): boolean {
  return (
    history.state.position === window.history.state?.position &&
    history.location === locationOfHref(history, location.href)
  )
}

/** `onLine` is also true on a network that leads nowhere, where a reload would lose the app. */
function isServerThere(): Promise<boolean> {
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
 * @param claim - Asked last, before anything changes.
 */
export async function reloadAt(
  history: RouterHistory,
  { to, type, delta }: Navigation,
  isWanted: () => boolean,
  claim: () => boolean,
): Promise<void> {
  /** Travel takes time, and the router is still undoing a back or forward that failed. */
  async function settle(): Promise<boolean> {
    for (let checks = 0; checks < MAX_CHECKS && isWanted(); checks++) {
      if (isInStep(history)) return true
      await new Promise((resume) => setTimeout(resume, INTERVAL))
    }
    return false
  }

  if (!((await settle()) && (await isServerThere()) && isWanted() && claim())) return
  if (delta) history.go(delta, false)
  else history[type === 'push' ? 'push' : 'replace'](to.fullPath)
  if (!(await settle())) return
  // A reload keeps the scroll position, which is still that of the page being left.
  if (type === 'push') scrollTo({ left: 0, top: 0, behavior: 'instant' })
  location.reload()
}
