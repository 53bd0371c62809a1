import type { Page } from 'playwright-core'
import { expect } from 'vitest'

/** What a person does and sees at the site `base`. Each check waits until it is true. */
export function visitorOf(page: Page, base: string) {
  const text = (words: string) => page.getByText(words, { exact: true }).filter({ visible: true })
  return {
    click: (words: string) => text(words).click(),
    sees: (words: string) => text(words).waitFor(),
    isAt: (path: string) => expect.poll(() => page.url()).toBe(base + path),
    finds: (selector: string, texts: string[]) =>
      expect
        .poll(async () => (await page.locator(selector).allTextContents()).map((it) => it.trim()))
        .toEqual(texts),
    scrollTo: (top: number) => page.evaluate((top) => scrollTo(0, top), top),
    isScrolledTo: (top: number) => expect.poll(() => page.evaluate(() => scrollY)).toBe(top),
    // Playwright's own `goBack` waits for a move, which a guard may undo.
    back: () => page.evaluate(() => history.back()),
    forward: () => page.evaluate(() => history.forward()),
  }
}
