import { join } from 'node:path'
import type { Page } from 'playwright-core'
import { beforeAll, describe, expect } from 'vitest'
import { startSite } from '../browser/harness/server'
import { installHost, test, type Host } from './support'
import { visitorOf } from './support/visitor'

let host: Host
beforeAll(async () => {
  host = await installHost('ionic')
})

describe.each(['production', 'development'])('Ionic, built for %s', (mode) => {
  let url: string
  beforeAll(async () => {
    await host.run(`vite build --mode ${mode} --outDir ${mode}`, { NODE_ENV: mode })
    const site = await startSite(join(host.folder, mode))
    url = site.url
    return site.close
  })

  async function open(page: Page, path: string) {
    await page.goto(url + path)
    const visitor = visitorOf(page, url)
    return {
      ...visitor,
      /** Only one page is visible once Ionic's transition has ended. */
      async shows(heading: string, path: string) {
        await visitor.finds('h1:visible', [heading])
        await visitor.finds('.ion-page-invisible', [])
        await visitor.isAt(path)
      },
      pressBackButton: () => page.locator('ion-back-button:visible').click(),
    }
  }

  test('starts on this router, and follows a redirect', async ({ page }) => {
    const visitor = await open(page, '')
    await visitor.shows('Inbox', 'tabs/inbox')
    const router = `document.querySelector('#app').__vue_app__.config.globalProperties.$router`
    expect(await page.evaluate(`${router}.canGoBack`), 'which vue-router lacks').toBe(false)
  })

  test('stacks pages, and goes back and forward through them', async ({ page }) => {
    const visitor = await open(page, 'tabs/inbox')
    await page.getByLabel('Search').fill('invoice')
    await visitor.click('Open message 1')
    await visitor.shows('Message 1', 'tabs/inbox/1')
    await visitor.click('Next message')
    await visitor.shows('Message 2', 'tabs/inbox/2')
    await visitor.finds('h1', ['Inbox', 'Message 1', 'Message 2'])

    await visitor.back()
    await visitor.shows('Message 1', 'tabs/inbox/1')
    await visitor.forward()
    await visitor.shows('Message 2', 'tabs/inbox/2')
    await visitor.pressBackButton()
    await visitor.shows('Message 1', 'tabs/inbox/1')
    await visitor.pressBackButton()
    await visitor.shows('Inbox', 'tabs/inbox')
    await visitor.finds('h1', ['Inbox'])
    expect(await page.getByLabel('Search').inputValue()).toBe('invoice')
  })

  test('keeps a stack for each tab', async ({ page }) => {
    const visitor = await open(page, 'tabs/inbox')
    await visitor.click('Open message 2')
    await visitor.shows('Message 2', 'tabs/inbox/2')
    await page.click('#tab-button-settings')
    await visitor.shows('Settings', 'tabs/settings')
    await visitor.finds('.tab-selected', ['Settings'])
    await page.click('#tab-button-inbox')
    await visitor.shows('Message 2', 'tabs/inbox/2')
    // A press on the selected tab returns to its first page.
    await page.click('#tab-button-inbox')
    await visitor.shows('Inbox', 'tabs/inbox')
  })

  test('goes back from a deep link to the default page', async ({ page }) => {
    const visitor = await open(page, 'tabs/inbox/7')
    await visitor.shows('Message 7', 'tabs/inbox/7')
    await visitor.pressBackButton()
    await visitor.shows('Inbox', 'tabs/inbox')
  })

  test('leaves a replaced page out of the way back', async ({ page }) => {
    const visitor = await open(page, 'compose')
    await visitor.click('Pick a contact')
    await visitor.shows('Contacts', 'contacts')
    await visitor.click('Manage')
    await visitor.shows('Settings', 'tabs/settings')
    await visitor.back()
    await visitor.shows('Compose', 'compose')
  })

  test('lets a leave guard refuse both back buttons', async ({ page }) => {
    const visitor = await open(page, 'tabs/inbox')
    await visitor.click('Write')
    await visitor.shows('Compose', 'compose')
    await page.getByLabel('Draft').fill('Hello')
    await visitor.back()
    await visitor.sees('Refusals: 1')
    await visitor.shows('Compose', 'compose')
    await visitor.pressBackButton()
    await visitor.sees('Refusals: 2')
    await visitor.shows('Compose', 'compose')

    await page.getByLabel('Draft').clear()
    await visitor.pressBackButton()
    await visitor.shows('Inbox', 'tabs/inbox')
  })

  test("does not ask a hidden page's guard about the page on top of it", async ({ page }) => {
    const visitor = await open(page, 'compose')
    await page.getByLabel('Draft').fill('Hello')
    await visitor.click('Pick a contact')
    await visitor.shows('Contacts', 'contacts')
    await visitor.click('Done')
    await visitor.shows('Compose', 'compose')
    await visitor.sees('Refusals: 0')
    await visitor.pressBackButton()
    await visitor.sees('Refusals: 1')
  })

  // Ionic's outlet stands in for the view: it fills `instances` and calls `enterCallbacks` itself.
  test("runs the guards in a page's options with its instance", async ({ page }) => {
    const visitor = await open(page, 'tabs/inbox')
    await page.click('#tab-button-settings')
    await visitor.shows('Settings', 'tabs/settings')
    await visitor.sees('Came from /tabs/inbox')
    await page.getByLabel('Stay here').check()
    await page.click('#tab-button-inbox')
    await visitor.sees('Refusals: 1')
    await visitor.shows('Settings', 'tabs/settings')
    await page.getByLabel('Stay here').uncheck()
    await page.click('#tab-button-inbox')
    await visitor.shows('Inbox', 'tabs/inbox')
  })
})
