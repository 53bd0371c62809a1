import { withoutHash } from '../url/parts'
import { stripBase } from './base'
import type { RouterHistory } from './types'

/** The reverse of `createHref`: the location that a link leads to, or nothing if it leaves the app. */
export function locationOfHref(history: RouterHistory, href: string): string | undefined {
  let url: URL
  try {
    url = new URL(href, document.baseURI)
  } catch {
    return
  }
  if (url.protocol !== location.protocol || url.host !== location.host) return

  const root = history.createHref('')
  if (!root.includes('#')) {
    const path = stripBase(url.pathname, history.base)
    return history.base && path === url.pathname ? undefined : path + url.search + url.hash
  }

  // A base makes links name another page than the one in the address bar. Both are the app.
  const pages = [location.href, new URL(root, document.baseURI).href].map(withoutHash)
  if (!pages.includes(withoutHash(url.href))) return
  const mark = root.slice(root.indexOf('#'))
  return url.hash.slice(url.hash.startsWith(mark) ? mark.length : 1).replace(/^\/?/, '/')
}
