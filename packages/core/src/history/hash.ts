import { trimTrailingSlash, withoutHash } from '../url/parts'
import { createBrowserHistory } from './browser'
import type { RouterHistory } from './types'

/**
 * A history that keeps the location after the `#`, such as `/app/#/user/7`. It needs nothing from
 * the server, and never changes what is before the `#`.
 *
 * @param base - What follows a `#` in it starts every hash: `'#!'` gives `#!/user/7`.
 */
export function createWebHashHistory(base?: string): RouterHistory {
  const [page, afterMark = ''] = (base || location.pathname + location.search).split('#')
  const mark = trimTrailingSlash('#' + afterMark)
  const hrefStart = pageHref() + mark
  return createBrowserHistory({
    base: (location.host && page && page.replace(/^\/?/, '/')) + mark,
    read(): string {
      const { hash } = location
      return hash.slice(hash.startsWith(mark) ? mark.length : 1).replace(/^\/?/, '/')
    },
    urlOf: (to) => withoutHash(document.URL) + mark + to,
    createHref: (to) => hrefStart + to,
  })
}

/** What a link needs before its `#` to stay on this page: nothing, unless there is a `<base href>`. */
function pageHref(): string {
  const { baseURI, URL } = document
  if (withoutHash(baseURI) === withoutHash(URL)) return ''
  const { origin, pathname, search, href } = location
  const isPathEnough = baseURI.startsWith(origin + '/') && pathname[1] !== '/'
  return isPathEnough ? pathname + search : withoutHash(href)
}
