import axe from 'axe-core'
import { expect } from 'vitest'
import { stacks } from '../harness'
import { openApp } from '../plugins/open'

const EVERY_PLUGIN = [
  'pageCache',
  'scrollRestoration',
  'pageTitle',
  'announcer',
  'prefetch',
  'chunkRecovery',
  'viewTransitions',
  'loaders',
  'modalRoutes',
]

/** Each stack twice: with only the plugins that a test needs, and with all of them. */
export const variants = stacks.flatMap((stack) => [
  { ...stack, beside: 'no other plugin', hasAll: false },
  { ...stack, beside: 'every plugin', hasAll: true },
])

export async function openFlows(page, serve, { hasAll, ...stack }, at, needed = []) {
  const plugins = hasAll ? EVERY_PLUGIN : needed
  const app = await openApp(page, serve, { ...stack, fixture: 'flows', at, plugins })
  const polled = (read) => expect.poll(() => page.evaluate(read))
  return {
    ...app,
    polled,
    /** These do not wait for the navigation, which may be waiting for an answer. */
    start: (to) => page.evaluate((to) => void router.push(to).catch(() => {}), to),
    go: (delta) => page.evaluate((delta) => history.go(delta), delta),
    /** By keyboard, on a link or a button. */
    press: (name) => page.getByText(name, { exact: true }).press('Enter'),
    /** The URL, and each heading. One in a modal dialog is in brackets. */
    expectShown: (fullPath, ...headings) =>
      polled(() => [
        location.hash.slice(1) || location.pathname + location.search,
        ...[...document.querySelectorAll('h1')].map((h1) =>
          h1.closest(':modal') ? `[${h1.textContent}]` : h1.textContent,
        ),
      ]).toEqual([fullPath, ...headings]),
    expectFocus: (text) =>
      polled(() => {
        const active = document.activeElement
        return active.matches('a, button') ? active.textContent : active.localName
      }).toBe(text),
    /** A modal dialog makes all outside it inert, and a live region there is not read out. */
    expectSaid: (text) =>
      polled(() => {
        const audible = document.querySelector(':modal') ?? document
        return audible.querySelector('[aria-live]')?.textContent
      }).toBe(text),
    async violations() {
      await page.evaluate(axe.source)
      const run = () => window.axe.run({ resultTypes: ['violations'] })
      return (await page.evaluate(run)).violations.map(({ id }) => id)
    },
  }
}
