/** Watches links from the document, so that links do no work for it and any library's count. */

type OnLink = (link: Element) => void

const LINK = 'a[href]'
const INTENTS = ['mouseover', 'focusin', 'touchstart']

/** Reports the links that are hovered, focused or touched. Returns a function that stops. */
export function watchIntent(onLink: OnLink): () => void {
  const options = { capture: true, passive: true }
  function listener(event: Event): void {
    const link = event.composedPath().find((target) => (target as Element).matches?.(LINK))
    if (link) onLink(link as Element)
  }
  for (const type of INTENTS) document.addEventListener(type, listener, options)
  return () => INTENTS.forEach((type) => document.removeEventListener(type, listener, options))
}

/** Reports the links that come into view. Returns a function that stops. */
export function watchVisibility(onLink: OnLink): () => void {
  const viewport = new IntersectionObserver((entries) => {
    for (const { target, isIntersecting } of entries) {
      if (!isIntersecting) continue
      viewport.unobserve(target)
      onLink(target)
    }
  })

  /** For a node that came, went or changed. */
  function review(node: Node): void {
    if (!(node instanceof Element)) return
    for (const element of [node, ...Array.from(node.querySelectorAll(LINK))]) {
      if (element.isConnected && element.matches(LINK)) viewport.observe(element)
      else viewport.unobserve(element)
    }
  }

  const changes = new MutationObserver((mutations) => {
    for (const { type, target, addedNodes, removedNodes } of mutations) {
      if (type === 'attributes') review(target)
      addedNodes.forEach(review)
      removedNodes.forEach(review)
    }
  })
  changes.observe(document, { childList: true, subtree: true, attributeFilter: ['href'] })
  review(document.documentElement)

  return (): void => {
    changes.disconnect()
    viewport.disconnect()
  }
}
