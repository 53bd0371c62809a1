import { afterEach } from 'vitest'
import { settle } from './problems'
import { mountRoot } from './vue'

const mounted = new Set()

/**
 * Mounts an app around any router, on whichever Vue is under test. `root` is a template or
 * component options; the template may have several top-level elements.
 */
export async function mountApp(router, root = '<router-view />') {
  const options = typeof root === 'string' ? { template: root } : root
  const container = document.body.appendChild(document.createElement('div'))
  const template = `<main>${options.template}</main>`
  const { vm, mixin, unmount } = mountRoot(router, { ...options, template }, container)

  const app = {
    router,
    vm,
    /** Adds a global mixin. Vue 2 cannot take one back, so it lasts for the test file. */
    mixin,
    /** The words on the page, in order, with one space between those of different elements. */
    text: () => wordsIn(container).join(' '),
    find: (selector) => container.querySelector(selector),
    findAll: (selector) => [...container.querySelectorAll(selector)],

    /** Pushes each location in turn, and lets the page render after each. */
    async visit(...locations) {
      for (const location of locations) {
        await router.push(location)
        await settle()
      }
    },

    /** Changes the root component's data, and lets the page render. */
    async set(data) {
      Object.assign(vm, data)
      await settle()
    },

    /** Fires a mouse event, and tells whether the app kept it from the browser. */
    async fire(type, selector, init) {
      const handled = dispatch(app.find(selector), type, init)
      await settle()
      return handled
    },
    click: (selector, init) => app.fire('click', selector, init),

    unmount() {
      mounted.delete(app)
      unmount()
      container.remove()
    },
  }

  mounted.add(app)
  await settle()
  return app
}

function wordsIn(node) {
  if (node.nodeType === Node.TEXT_NODE) return node.data.split(/\s+/).filter(Boolean)
  return [...node.childNodes].flatMap(wordsIn)
}

function dispatch(element, type, init) {
  let handled = false
  const intercept = (event) => {
    handled = event.defaultPrevented
    // jsdom cannot follow a link, and complains when asked to.
    event.preventDefault()
  }
  window.addEventListener(type, intercept, { once: true })
  element.dispatchEvent(new MouseEvent(type, { bubbles: true, cancelable: true, ...init }))
  return handled
}

afterEach(() => {
  mounted.forEach((app) => app.unmount())
  history.replaceState(null, '', '/')
})
