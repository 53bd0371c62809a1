import { normalizeBase, stripBase } from './base'
import { createBrowserHistory } from './browser'
import { createWebHashHistory } from './hash'
import type { RouterHistory } from './types'

/**
 * A history of ordinary URLs, such as `/app/user/7`. The server must answer them all with the app.
 *
 * @param base - The folder that the app is served from. Defaults to the page's `<base href>`.
 * One with a `#`, such as `'/#/'`, gives a hash history.
 */
export function createWebHistory(base?: string): RouterHistory {
  if (base?.includes('#')) return createWebHashHistory(base)
  const prefix = normalizeBase(base)
  return createBrowserHistory({
    base: prefix,
    read: () => stripBase(location.pathname, prefix) + location.search + location.hash,
    // Unlike `location`, the document's URL has the page's credentials, which a write must repeat.
    urlOf: (to) => document.URL.split(/[/?#]/, 3).join('/') + prefix + to,
    createHref: (to) => prefix + to,
  })
}
