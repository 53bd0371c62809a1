/** Waits for the page of one navigation, and hands it the focus. */
import type { Route } from '@switchyard/core/types'
import { decode } from '@switchyard/core/url/encoding'
import { elementAt, placeOfPage } from '../shared/new-page'
import type { Focuser } from './focus'

/** After this long without the page, the main landmark stands in for it. */
const PATIENCE = 1000
/** For this long, focus follows a page that comes late or swaps its root element. */
const WATCH = 5000

export interface Handover {
  to: Route
  from: Route
  focuser: Focuser
  /** What had the focus before the route changed. */
  before: Element | null
  /** Called once, with the page or what stands in for it. */
  onShown(page: Element): void
}

/** Best first. A root that is `display: contents` cannot take focus, so its content follows it. */
function targetsIn(page: Element, { hash }: Route): (Element | null)[] {
  const id = hash.slice(1)
  return [
    page.querySelector('[autofocus]'),
    id ? (document.getElementById(id) ?? document.getElementById(decode(id))) : null,
    page,
    page.querySelector('h1, h2'),
    page.firstElementChild,
  ]
}

/** Call it once the views have rendered. Returns a function that ends the wait. */
export function handOver({ to, from, focuser, before, onShown }: Handover): () => void {
  const place = placeOfPage(to, from)
  const leafOf = ({ matched }: Route): unknown => matched[matched.length - 1]
  // A field that writes to a param, as in `/search/:words`, must outlast each keystroke.
  const isTyping =
    leafOf(to) === leafOf(from) && before?.matches('input, textarea, select, [contenteditable]')
  /** Focus that is anywhere else was put there by the page or the person, and stays. */
  let movable = isTyping ? undefined : before
  let shown: Element | undefined

  function show(page: Element, targets: (Element | null)[]): void {
    const active = document.activeElement
    if (!active || active === document.body || active === movable) {
      movable = focuser.focus(targets) ?? movable
    }
    if (!shown) onShown(page)
    shown = page
  }

  function look(): void {
    const page = place && elementAt(place, to)
    if (page && page !== shown) show(page, targetsIn(page, to))
  }

  function standIn(): void {
    look()
    if (shown) return
    const main = document.querySelector('main, [role="main"]')
    show(main ?? document.body, [main, document.body])
  }

  function end(): void {
    observer.disconnect()
    timers.forEach(clearTimeout)
  }

  const observer = new MutationObserver(look)
  const timers = [setTimeout(standIn, PATIENCE), setTimeout(end, WATCH)]
  observer.observe(document.body, { childList: true, subtree: true })
  if (place) look()
  else standIn()
  return end
}
