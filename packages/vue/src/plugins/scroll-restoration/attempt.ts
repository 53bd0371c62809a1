/** Scrolls to a target, and again as the layout changes, until it is reached or the person takes over. */
import { decode } from '@switchyard/core/url/encoding'
import { isAt, readOffsets, type Offsets, type Scroller } from './scrollers'

/** How long content may take to give the page its height, or its anchor. */
const CONTENT_TIMEOUT = 5000

export interface ScrollTarget {
  /** Scrollers that it does not name go to the top. Without it, all stay where they are. */
  offsets?: Offsets
  /** Empty, or the `#id` of an element to bring into view. */
  anchor: string
}

/** The document, as a navigation leaves it. */
export interface Layout {
  /** Without those of a page that is on its way out. */
  scrollers(): Scroller[]
  hasOldPage(): boolean
}

export interface ScrollAttempt {
  /** Call it once the new page is on screen. */
  start(): void
  stop(): void
  /** The offsets to remember: those on the page, or the target's while they are still to come. */
  offsets(): Offsets
}

function findAnchor(hash: string): Element | undefined {
  if (!hash) return
  const ids = [hash.slice(1), decode(hash.slice(1))]
  const found = ids.map((id) => document.getElementById(id) ?? document.getElementsByName(id)[0])
  return found.find(Boolean)
}

/** Sideways is how a trackpad goes back, and its momentum outlasts the navigation. */
function isScrolling({ deltaX = 0, deltaY = 0 }: Partial<WheelEvent>): boolean {
  return Math.abs(deltaY) >= Math.abs(deltaX)
}

export function createScrollAttempt(target: ScrollTarget, page: Layout): ScrollAttempt {
  let isOver = false
  let frame = 0
  let firstFrame: number | undefined
  /** As the latest try left them. */
  let layout: unknown[] | undefined
  let lastOffsets: string

  /** Whether there is nothing left to wait for. */
  function scroll(scrollers: Scroller[], anchor: Element | undefined): boolean {
    const { offsets } = target
    if (!offsets) {
      anchor?.scrollIntoView()
      return !!anchor
    }
    for (const { key, scrollTo } of scrollers) scrollTo(...(offsets[key] ?? [0, 0]))
    anchor?.scrollIntoView({ behavior: 'instant' })
    // More content may still lift an anchor that is in view, but not yet at the top.
    if (target.anchor) return !!anchor && !scrollers.some(({ element }) => isAtEnd(element))
    return Object.keys(offsets).every((wanted) =>
      scrollers.some(({ key, element }) => key === wanted && isAt(element, offsets[key])),
    )
  }

  /** Scrolls again if the layout has changed. Gives whether the attempt is over. */
  function retry(): boolean {
    const scrollers = page.scrollers()
    const anchor = findAnchor(target.anchor)
    const hasOldPage = page.hasOldPage()
    const sizes = scrollers.map(({ element }) => [
      element,
      element.scrollWidth,
      element.scrollHeight,
    ])
    const now = [anchor, hasOldPage, ...sizes.flat()]
    // With the layout as it was, only the person or the app can have moved anything.
    if (layout?.length === now.length && layout.every((part, at) => part === now[at])) {
      return lastOffsets !== JSON.stringify(readOffsets(scrollers))
    }
    const isReached = scroll(scrollers, anchor)
    layout = now
    lastOffsets = JSON.stringify(readOffsets(scrollers))
    return isReached && !hasOldPage
  }

  /** Time counts from the first frame, which a background tab does not get. */
  function step(time?: number): void {
    const waited = time === undefined ? 0 : time - (firstFrame ??= time)
    if (waited > CONTENT_TIMEOUT || retry()) stop()
    else frame = requestAnimationFrame(step)
  }

  function onGesture(event: Event): void {
    if (layout && isScrolling(event)) stop()
  }

  function listen(method: 'addEventListener' | 'removeEventListener'): void {
    for (const type of ['wheel', 'touchmove']) {
      window[method](type, onGesture, { capture: true, passive: true })
    }
  }

  function stop(): void {
    isOver = true
    cancelAnimationFrame(frame)
    listen('removeEventListener')
  }

  return {
    stop,
    start(): void {
      if (isOver) return
      listen('addEventListener')
      step()
    },
    offsets: () => (!isOver && !target.anchor && target.offsets) || readOffsets(page.scrollers()),
  }
}

function isAtEnd({ scrollTop, scrollHeight, clientHeight }: Element): boolean {
  return scrollTop + clientHeight >= scrollHeight - 1
}
