import type { Locator, Page } from 'playwright-core'
import { expect } from 'vitest'
import { shopApi } from '../../../../playground/api/shopApi'
import { urlOf, type Mode } from '../harness'
import type { Site, SiteOptions } from '../harness/server'

/** Options for `serve` that mount the shop's API, as Vite's servers do. */
export function withApi(options: SiteOptions = {}): SiteOptions {
  return { ...options, middleware: shopApi(options.base) }
}

/** The playground in a tab, as a visitor sees it. */
export class Visit {
  constructor(
    private page: Page,
    private site: Site,
    private mode: Mode,
  ) {}

  async open(fullPath: string): Promise<this> {
    await this.page.goto(urlOf(this.site, this.mode, fullPath))
    return this
  }

  /** Clicks a link by its text, inside the named navigation or else in the page. */
  follow(name: string, navigation?: string): Promise<void> {
    const area = navigation ? this.navigation(navigation) : this.page.getByRole('main')
    return area.getByRole('link', { name }).click()
  }

  press(name: string): Promise<void> {
    return this.page.getByRole('button', { name }).click()
  }

  navigation(name: string): Locator {
    return this.page.getByRole('navigation', { name, exact: true })
  }

  /** A field of `$route`, as the inspector shows it. */
  field(name: string): Promise<string> {
    return this.page.locator(`[data-field=${name}]`).innerText()
  }

  /** A navigation in the inspector's log, 0 being the latest: its path, outcome and guards. */
  async logged(age: number): Promise<string[]> {
    const lines = this.page.locator('.log > li').nth(age).locator('.path, .outcome, .step')
    return (await lines.allTextContents()).map((line) => line.trim().replace(/\s+/g, ' '))
  }

  /** The cache's entries, as the inspector lists them. */
  kept(): Promise<string[]> {
    return this.page.locator('.kept > li').allInnerTexts()
  }

  async signIn(): Promise<void> {
    await this.page.getByLabel('Your name').fill('Tester')
    await this.press('Sign in')
  }

  /** Waits until the address bar, `$route` and the page on show all agree on where we are. */
  async expectAt(fullPath: string, heading: string): Promise<void> {
    await expect
      .poll(async () => ({
        url: this.page.url(),
        fullPath: await this.field('fullPath'),
        headings: await this.page.locator('h1').allInnerTexts(),
      }))
      .toEqual({ url: urlOf(this.site, this.mode, fullPath), fullPath, headings: [heading] })
  }
}

export const HOME = 'Every page on the right track'
