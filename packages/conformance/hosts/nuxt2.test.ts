import type { Page } from 'playwright-core'
import { beforeAll, describe, expect, vi } from 'vitest'
import { installHost, test, type Host, type Server } from './support'
import { runWithFile } from './support/manual-files'
import { visitorOf } from './support/visitor'

let host: Host
// The app pins webpack 4. Left to itself, npm hoists webpack 5 and Nuxt 2 cannot build.
beforeAll(async () => {
  host = await installHost('nuxt2')
})

describe.each(['start', 'dev'])('Nuxt 2, under "nuxt %s"', (command) => {
  let server: Server
  let url: string
  beforeAll(async () => {
    // Development keeps the defaults, because it warns wherever the option would change a result.
    if (command === 'start') await runWithFile(host, 'plugins/strict-compat.js', 'nuxt build')
    server = await host.start(`nuxt ${command}`)
    url = `${server.url}library/`
    return server.close
  })
  // The development server answers before it has compiled the app.
  beforeAll(() =>
    vi.waitFor(async () => expect(await (await fetch(url)).text()).toContain('<h1>Library</h1>'), {
      timeout: 300_000,
      interval: 500,
    }),
  )

  async function open(page: Page, path: string) {
    await page.goto(url + path)
    await page.waitForFunction('window.$nuxt?._isMounted')
    return visitorOf(page, url)
  }

  test('renders nested pages and active links on the server', async () => {
    const html = await (await fetch(`${url}books/2?chapter=3`)).text()
    expect(html).toContain('Maps, chapter 3, from the server')
    expect(html).toContain('<a href="/library/books" class="nuxt-link-active">')
    expect(html).toContain('href="/library/books/2?chapter=4"')
  })

  test('answers with a redirect or a 404', async () => {
    const redirect = await fetch(`${url}account`, { redirect: 'manual' })
    expect(redirect.status).toBe(302)
    expect(redirect.headers.get('location')).toBe('/library/login?next=%2Faccount')
    expect((await fetch(`${url}nowhere`)).status).toBe(404)
    expect((await fetch(`${url}books/lost`)).status).toBe(404)
  })

  test('hydrates what the server sent, on this router', async ({ page }) => {
    await page.addInitScript(() =>
      new MutationObserver(() => {
        Object.assign(window, { sent: Reflect.get(window, 'sent') ?? document.querySelector('h2') })
      }).observe(document, { childList: true, subtree: true }),
    )
    const visitor = await open(page, 'books/1')
    await visitor.sees('Tides, chapter 1, from the server')
    expect(await page.evaluate('sent.isConnected')).toBe(true)
    expect(await page.evaluate('$nuxt.$router.canGoBack'), 'which vue-router lacks').toBe(false)
  })

  test('loads data as the params and the query change', async ({ page }) => {
    const visitor = await open(page, 'books')
    await visitor.click('Book 1')
    await visitor.sees('Tides, chapter 1, from the client')
    await visitor.click('Book 2')
    await visitor.sees('Maps, chapter 1, from the client')
    await visitor.finds('.nuxt-link-active', ['Books', 'Book 2'])
    await visitor.click('Next chapter')
    await visitor.sees('Maps, chapter 2, from the client')
    await visitor.isAt('books/2?chapter=2')
    await visitor.back()
    await visitor.sees('Maps, chapter 1, from the client')
  })

  test('keeps a page alive, and its view and links follow when it returns', async ({ page }) => {
    const visitor = await open(page, 'books/1')
    await page.getByLabel('Search').fill('sea')
    await visitor.click('Guide')
    await visitor.finds('h1', ['Guide'])
    await visitor.click('Books')
    await visitor.finds('h2', ['Pick a book'])
    await visitor.finds('.nuxt-link-active', ['Books'])
    expect(await page.getByLabel('Search').inputValue()).toBe('sea')
    await visitor.click('Book 2')
    await visitor.finds('h2', ['Maps, chapter 1, from the client'])
  })

  test('follows a redirect from middleware', async ({ page }) => {
    const visitor = await open(page, '')
    await visitor.click('Account')
    await visitor.isAt('login?next=%2Faccount')
    await visitor.click('Show card')
    await visitor.sees('Card 7')
  })

  test('shows the error page, and leaves it', async ({ page, excused }) => {
    excused.push(/NO_MATCH: no route matches "\/nowhere"/)
    const visitor = await open(page, '')
    await visitor.click('Nowhere')
    await visitor.sees('Error 404')
    await visitor.isAt('nowhere')
    await visitor.click('Books')
    await visitor.sees('Pick a book')
    await visitor.click('Book lost')
    await visitor.sees('Error 404')
    await visitor.back()
    await visitor.sees('Pick a book')
  })

  test('scrolls to the top, back to where it was, and to an anchor', async ({ page }) => {
    const visitor = await open(page, '')
    await visitor.scrollTo(700)
    await visitor.click('Guide')
    await visitor.finds('h1', ['Guide'])
    await visitor.isScrolledTo(0)
    await visitor.back()
    await visitor.finds('h1', ['Library'])
    await visitor.isScrolledTo(700)
    await visitor.click('Returns')
    await visitor.isScrolledTo(1500)
  })

  test('opens at the anchor in the address', async ({ page }) => {
    const visitor = await open(page, 'guide#returns')
    await visitor.isScrolledTo(1500)
  })

  test('keeps its place over a reload', async ({ page }) => {
    const visitor = await open(page, 'guide')
    await visitor.scrollTo(900)
    await page.reload()
    await page.waitForFunction('window.$nuxt?._isMounted')
    await visitor.isScrolledTo(900)
    await visitor.click('Home')
    await visitor.isScrolledTo(0)
  })

  test("has strictCompat only with the manual's plugin", async ({ page, excused }) => {
    excused.push(/STRICT_COMPAT/)
    const visitor = await open(page, 'guide?page=1#returns')
    await page.evaluate('void $nuxt.$router.replace({ query: { page: 2 } })')
    await visitor.isAt(command === 'start' ? 'guide?page=2' : 'guide?page=2#returns')
  })

  test('has logged no warning on the server', () => {
    expect(server.output()).not.toMatch(/\[(switchyard|Vue warn)\]/)
  })
})
