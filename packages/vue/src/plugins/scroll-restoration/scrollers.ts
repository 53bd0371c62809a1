/** The things that scroll: the window, and every element with a `data-scroll-key`. */
import { isObject } from '@switchyard/core/values'

/** `[left, top]` under `#<scroll key>`, or under `window`. What is at `[0, 0]` is left out. */
export type Offsets = Record<string, [number, number]>

export interface Scroller {
  key: string
  /** What has the size and the offsets. */
  element: Element
  scrollTo(left: number, top: number): void
}

function scroller(key: string, element: Element, target: Window | Element = element): Scroller {
  // A page that asks for smooth scrolling means its anchors, not every page change.
  return {
    key,
    element,
    scrollTo: (left, top) => target.scrollTo({ left, top, behavior: 'instant' }),
  }
}

export function findScrollers(withWindow: boolean): Scroller[] {
  const keyed = [...document.querySelectorAll('[data-scroll-key]')].map((element) =>
    scroller('#' + element.getAttribute('data-scroll-key'), element),
  )
  const root = document.scrollingElement ?? document.documentElement
  return withWindow ? [scroller('window', root, window), ...keyed] : keyed
}

export function readOffsets(scrollers: Scroller[]): Offsets {
  const offsets: Offsets = {}
  for (const { key, element } of scrollers) {
    const { scrollLeft, scrollTop } = element
    if (scrollLeft || scrollTop) offsets[key] = [scrollLeft, scrollTop]
  }
  return offsets
}

/** Anything on the origin can write to the storage that offsets come back from. */
export function isOffsets(value: unknown): value is Offsets {
  return isObject(value) && Object.values(value).every(Array.isArray)
}

/** Offsets are fractions on a zoomed page, and the browser rounds them. */
export function isAt({ scrollLeft, scrollTop }: Element, [left, top]: [number, number]): boolean {
  return Math.abs(scrollLeft - left) <= 1 && Math.abs(scrollTop - top) <= 1
}
