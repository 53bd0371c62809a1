import { warn } from '../diagnostics/report'
import { decode } from '../url/encoding'

/** A point on the page or, with `el`, an element and the room to leave before it. */
export interface ScrollTarget extends ScrollToOptions {
  el?: Element | string
}

/** A hash is tried as an id first: `#1` and `#a.b` are fine ids but not selectors for them. */
export function findElement(selector: string): Element | null {
  const byId = selector[0] === '#' && document.getElementById(decode(selector.slice(1)))
  try {
    return byId || document.querySelector(selector)
  } catch {
    return null
  }
}

export function scrollToTarget({ el, left, top, behavior }: ScrollTarget): void {
  if (el) {
    const element = typeof el === 'string' ? findElement(el) : el
    if (!element) {
      if (__DEV__) warn('BAD_SCROLL_TARGET', String(el))
      return
    }
    const page = document.documentElement.getBoundingClientRect()
    const box = element.getBoundingClientRect()
    left = box.left - page.left - (left ?? 0)
    top = box.top - page.top - (top ?? 0)
  }
  if (left != null || top != null) window.scrollTo({ left, top, behavior })
}
