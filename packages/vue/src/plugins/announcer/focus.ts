/** Moves focus to elements that do not take it by themselves, and leaves no trace on them. */
export interface Focuser {
  /** Focuses the first of the elements that can be, without scrolling, and returns it. */
  focus(candidates: (Element | null | undefined)[]): Element | undefined
  removeTabindex(): void
}

export function createFocuser(): Focuser {
  /** The element to which this has added a `tabindex`. */
  let withTabindex: Element | undefined

  function removeTabindex(): void {
    const element = withTabindex
    withTabindex = undefined
    element?.removeEventListener('blur', onBlur)
    element?.removeAttribute('tabindex')
  }

  /** Switching windows blurs an element too, but it stays the active one. */
  function onBlur(): void {
    if (document.activeElement !== withTabindex) removeTabindex()
  }

  function tryFocus(element: Element | null | undefined): boolean {
    if (!element) return false
    if (element !== withTabindex) removeTabindex()
    if (!element.hasAttribute('tabindex') && (element as HTMLElement).tabIndex < 0) {
      withTabindex = element
      element.setAttribute('tabindex', '-1')
      element.addEventListener('blur', onBlur)
    }
    ;(element as HTMLElement).focus({ preventScroll: true })
    if (document.activeElement === element) return true
    removeTabindex()
    return false
  }

  return { focus: (candidates) => candidates.find(tryFocus) ?? undefined, removeTabindex }
}
