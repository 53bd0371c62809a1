/** Takes over the clicks on plain `<a href>` that lead into an app. */
import { BINDING } from '../binding-key'
import { routerError } from '../diagnostics/report'
import { locationOfHref } from '../history/href'
import type { RouterHistory } from '../history/types'
import { withoutHash } from '../url/parts'
import { noop } from '../values'

/** What the routers of this package have, between them. */
interface AnyRouter {
  [BINDING]?: { core: { history: RouterHistory } }
  history?: RouterHistory
  navigate?(to: string): unknown
  push?(to: string): unknown
  go?(to: string): unknown
}

/** `#/x` and `#!/x` name a route in any mode. Any other fragment is an anchor. */
const ROUTE_FRAGMENT = /^#!?(?=\/)/

export function opensHere(link: Element): boolean {
  const base = document.querySelector('base[target]')
  const target = link.getAttribute('target') ?? base?.getAttribute('target') ?? ''
  return !link.hasAttribute('download') && /^(_self)?$/i.test(target)
}

/** The location that a link leads to, unless it leaves the app or only scrolls the page. */
export function destinationOf(link: Element, history: RouterHistory): string | undefined {
  const href = link.getAttribute('href')!.trim()
  if (!opensHere(link) || /\bexternal\b/i.test(link.getAttribute('rel') ?? '')) return
  if (ROUTE_FRAGMENT.test(href)) return href.replace(ROUTE_FRAGMENT, '')
  const to = href[0] === '#' ? undefined : locationOfHref(history, href)
  if (!to) return
  const { hash, href: url } = new URL(href, document.baseURI)
  const isThisPage = withoutHash(url) === withoutHash(location.href)
  return hash && isThisPage && !ROUTE_FRAGMENT.test(hash) ? undefined : to
}

/**
 * Has a router follow the plain links inside `root`, such as those in `v-html`. It leaves alone
 * modified clicks, `target`, `download`, `rel="external"`, in-page anchors and other sites.
 *
 * @param router - Any router of this package.
 * @returns A function that undoes it.
 */
export function interceptLinks(router: object, root: EventTarget = document): () => void {
  const given = router as AnyRouter | undefined
  const history = given?.[BINDING]?.core.history ?? given?.history
  if (!history?.createHref) throw routerError('BAD_ARGUMENT', 'interceptLinks()', 'a router')
  if (!root?.addEventListener) throw routerError('BAD_ARGUMENT', 'interceptLinks()', 'an element')

  function onClick(event: Event): void {
    const { metaKey, altKey, ctrlKey, shiftKey, button, defaultPrevented } = event as MouseEvent
    if (metaKey || altKey || ctrlKey || shiftKey || button || defaultPrevented) return
    // The path, unlike the target, reaches into shadow roots.
    const link = event.composedPath().find((at) => (at as Element).matches?.('a[href], area[href]'))
    const to = link && destinationOf(link as Element, history!)
    if (!to) return
    event.preventDefault()
    const go = given!.navigate ?? given!.push ?? given!.go!
    // An error has gone to the router's listeners already, and nobody waits for a click.
    Promise.resolve(go.call(router, to)).catch(noop)
  }

  root.addEventListener('click', onClick)
  return () => root.removeEventListener('click', onClick)
}
