/** Moves the focus to the page of one navigation. */
import type { Route } from '@switchyard/core/types'
import { decode } from '@switchyard/core/url/encoding'
import { elementAt, placeOfPage } from '../shared/new-page'
import type { Focuser } from './focus'

/** For this long, focus follows a page that swaps its root element, as when its data comes. */
const FOLLOW_TIME = 5000

export interface FocusMove {
  to: Route
  from: Route
  focuser: Focuser
  /** What had the focus before the route changed. */
  before: Element | null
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

/** Call it once the page is on screen. Gives the page, or the main landmark if it has no element. */
export function moveFocus({ to, from, focuser, before }: FocusMove): {
  page: Element
  stop(): void
} {
  const place = placeOfPage(to, from)
  const leafOf = ({ matched }: Route): unknown => matched[matched.length - 1]
  // A field that writes to a param, as in `/search/:words`, must outlast each keystroke.
  const isTyping =
    leafOf(to) === leafOf(from) && before?.matches('input, textarea, select, [contenteditable]')
  /** Focus that is anywhere else was put there by the page or the person, and stays. */
  let movable = isTyping ? undefined : before
  let current: Element | undefined

  function focusPage(page: Element, targets: (Element | null)[]): void {
    const active = document.activeElement
    if (!active || active === document.body || active === movable) {
      movable = focuser.focus(targets) ?? movable
    }
    current = page
  }

  function focusIfReplaced(): void {
    const page = place && elementAt(place, to)
    if (page && page !== current) focusPage(page, targetsIn(page, to))
  }

  function stop(): void {
    observer.disconnect()
    clearTimeout(timer)
  }

  const observer = new MutationObserver(focusIfReplaced)
  const timer = setTimeout(stop, FOLLOW_TIME)
  observer.observe(document.body, { childList: true, subtree: true })
  focusIfReplaced()
  const main = document.querySelector('main, [role="main"]')
  if (!current) focusPage(main ?? document.body, [main, document.body])
  return { page: current!, stop }
}
