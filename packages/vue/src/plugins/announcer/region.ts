/** A live region: hidden text that screen readers read out when it changes. */
export interface Region {
  /** Asks for the text a moment later, and says it from inside `host`, or else the body. */
  say(text: () => string, host?: Element): void
  /** Empties the region, and cancels a text that is still to come. */
  clear(): void
  remove(): void
}

/** A move of focus cuts speech short, and a text is only said again if it was gone meanwhile. */
const PAUSE = 100

/** Screen readers only watch a region that was on the page before its text, so make it early. */
export function createRegion(): Region {
  const element = document.createElement('div')
  let timer: ReturnType<typeof setTimeout> | undefined
  element.setAttribute('aria-live', 'polite')
  element.setAttribute('aria-atomic', 'true')
  element.style.cssText =
    'position:fixed;top:0;left:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap'

  function clear(host: Element | null = document.body): void {
    clearTimeout(timer)
    element.textContent = ''
    // A script in the head has no body yet, and an app mounted on the body empties it.
    if (element.parentNode !== host) host?.appendChild(element)
  }
  clear()

  return {
    clear,
    say(text, host): void {
      clear(host)
      timer = setTimeout(() => (element.textContent = text()), PAUSE)
    },
    remove(): void {
      clearTimeout(timer)
      element.remove()
    },
  }
}
