import type { Page } from 'playwright-core'

/** Lets the page draw, which is when scroll events fire and a stray scroll would show. */
export const drawn = (page: Page): Promise<unknown> =>
  page.evaluate(
    () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
  )
