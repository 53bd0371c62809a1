/* eslint-disable no-empty-pattern -- Vitest reads what a fixture needs from its first parameter. */
import type { Page } from 'playwright-core'
import { test as base, expect, inject } from 'vitest'
import { startChromium, startFirefox, type Engine } from './engines'
import { startSite, type Site, type SiteOptions } from './server'

interface Fixtures {
  browser: Engine | undefined
  /** A tab with a history and storage of its own. */
  page: Page
  /** Console errors, warnings and uncaught errors from any tab. They fail the test at its end. */
  problems: string[]
  /** Which problems a test brings about. They are sifted once the tab is closed: some come late. */
  excused: RegExp[]
  /** Serves a directory until the test ends. */
  serve: (directory: string, options?: SiteOptions) => Promise<Site>
}

/** Vitest's `test`, with a browser. */
export const test = base.extend<Fixtures>({
  browser: [
    async ({}, use) => {
      const browser = await (inject('engine') === 'firefox' ? startFirefox() : startChromium())
      await use(browser)
      await browser?.close()
    },
    { scope: 'worker' },
  ],

  problems: async ({}, use) => {
    await use([])
  },

  excused: async ({}, use) => {
    await use([])
  },

  serve: async ({}, use) => {
    const sites: Site[] = []
    await use(async (directory, options) => {
      const site = await startSite(directory, options)
      sites.push(site)
      return site
    })
    await Promise.all(sites.map((site) => site.close()))
  },

  // Naming `serve` makes the servers outlive the tab, which may still be loading from them.
  page: async ({ browser, problems, excused, skip, serve: _serve }, use) => {
    skip(!browser, 'Firefox is not installed. Put it on PATH, or set FIREFOX_PATH')
    const { page, close } = await browser!.openTab((problem) => problems.push(problem))
    await use(page)
    await close()
    const unexpected = problems.filter((problem) => !excused.some((kind) => kind.test(problem)))
    expect(unexpected, 'errors and warnings in the browser').toEqual([])
  },
})
