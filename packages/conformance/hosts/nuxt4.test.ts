import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Page } from 'playwright-core'
import { beforeAll, describe, expect, vi } from 'vitest'
import { installHost, test, type Host, type Server } from './support'
import { runWithFile } from './support/manual-files'
import { installTools } from './support/tools'
import { visitorOf } from './support/visitor'

let host: Host
beforeAll(async () => {
  host = await installHost('nuxt4', { node: 24 })
})

/** The app starts without it, as most do, and so shows that Nuxt needs no build plugin until then. */
async function turnOnTypedPages() {
  const file = join(host.folder, 'nuxt.config.ts')
  const config = readFileSync(file, 'utf8')
  if (config.includes('typedPages')) return
  writeFileSync(file, config.replace('({', '({ experimental: { typedPages: true },'))
  await installTools(host)
}

const hydration = (page: Page) =>
  page.waitForFunction('window.useNuxtApp?.().isHydrating === false', null, { timeout: 120_000 })

describe.each(['development', 'production'])('Nuxt 4, in %s', (mode) => {
  let server: Server
  beforeAll(async () => {
    if (mode === 'production') await turnOnTypedPages()
    // Development keeps the defaults, because it warns wherever the option would change a result.
    if (mode === 'production') await runWithFile(host, 'app/router.options.ts', 'nuxt build')
    server = await host.start(
      mode === 'production' ? 'node .output/server/index.mjs' : 'nuxt dev --no-fork',
    )
    return server.close
  })
  // The development server answers before it has compiled the app.
  beforeAll(() =>
    vi.waitFor(async () => expect(await (await get('')).text()).toContain('<h1>Shop</h1>'), {
      timeout: 300_000,
      interval: 500,
    }),
  )

  const get = (path: string) =>
    fetch(server.url + path, { redirect: 'manual', headers: { accept: 'text/html' } })

  async function open(page: Page, path: string) {
    await page.goto(server.url + path, { timeout: 120_000 })
    await hydration(page)
    return visitorOf(page, server.url)
  }

  test('renders nested pages on the server, each request with its own route', async () => {
    const [one, two] = await Promise.all(
      ['products/1', 'products/2'].map(async (path) => (await get(path)).text()),
    )
    expect(one).toContain('Item 1, from the server')
    expect(two).toContain('Item 2, from the server')
    expect(two.match(/<a [^>]*router-link-active[^>]*>/g)).toEqual([
      expect.stringContaining('href="/products"'),
      expect.stringContaining('href="/products/2"'),
    ])
  })

  test('answers with a redirect or a 404', async () => {
    const redirect = await get('account')
    expect(redirect.status).toBe(302)
    expect(redirect.headers.get('location')).toBe('/login?next=/account')
    for (const path of ['closed', 'products/x']) expect((await get(path)).status).toBe(404)
  })

  test('hydrates what the server sent, on this router', async ({ page }) => {
    await page.addInitScript(() =>
      new MutationObserver(() => {
        Object.assign(window, { sent: Reflect.get(window, 'sent') ?? document.querySelector('h2') })
      }).observe(document, { childList: true, subtree: true }),
    )
    const visitor = await open(page, 'products/1')
    await visitor.sees('Item 1, from the server')
    expect(await page.evaluate('sent.isConnected')).toBe(true)
    const router = 'useNuxtApp().$router'
    expect(await page.evaluate(`${router}.canGoBack`), 'which vue-router lacks').toBe(false)
  })

  // Nuxt hydrates such a page without the query, then assigns `currentRoute.value`.
  test('opens a prerendered page with a query', async ({ page }) => {
    const visitor = await open(page, 'offers?season=summer')
    await visitor.sees('Offers for summer')
    await visitor.click('Winter')
    await visitor.sees('Offers for winter')
    await visitor.click('Products')
    await visitor.finds('h1', ['Products'])
    await visitor.back()
    await visitor.finds('h1', ['Offers for winter'])
    await visitor.back()
    await visitor.sees('Offers for summer')
  })

  test('moves between async pages', async ({ page }) => {
    const visitor = await open(page, 'products')
    await visitor.click('Product 1')
    await visitor.sees('Item 1, from the client')
    await visitor.click('Product 2')
    await visitor.finds('h2', ['Item 2, from the client'])
    await visitor.finds('.router-link-active', ['Products', 'Product 2'])
    await visitor.back()
    await visitor.finds('h2', ['Item 1, from the client'])
    await visitor.isAt('products/1')
  })

  test('follows middleware to another layout and back, and obeys guards', async ({ page }) => {
    const visitor = await open(page, '')
    await visitor.click('Account')
    await visitor.finds('.plain h1', ['Log in'])
    await visitor.isAt('login?next=/account')
    await visitor.click('Continue')
    await visitor.finds('h1', ['Account'])
    await visitor.finds('nav .router-link-active', ['Account'])

    const push = (path: string) =>
      page.evaluate(`useNuxtApp().$router.push('${path}').then((failure) => failure?.type)`)
    const aborted = 4
    expect(await push('/closed')).toBe(aborted)
    await page.getByLabel('Editing').check()
    expect(await push('/products')).toBe(aborted)
    await visitor.isAt('account')
    await page.getByLabel('Editing').uncheck()
    await visitor.back()
    await visitor.finds('h1', ['Shop'])
  })

  test('keeps a page alive, and its view and links follow when it returns', async ({ page }) => {
    const visitor = await open(page, 'notes/work')
    await page.getByLabel('Note').fill('Buy milk')
    await visitor.click('Family')
    await visitor.finds('h2', ['About family'])
    await visitor.click('Products')
    await visitor.finds('h2', ['Pick a product'])
    await visitor.click('Notes')
    await visitor.finds('h2', ['About work'])
    await visitor.finds('main .router-link-active', ['Work'])
    expect(await page.getByLabel('Note').inputValue()).toBe('Buy milk')
    await visitor.click('Family')
    await visitor.finds('h2', ['About family'])
    await visitor.finds('main .router-link-active', ['Family'])
  })

  test('shows the error page, and leaves it', async ({ page, excused }) => {
    excused.push(/Page Not Found/i)
    const visitor = await open(page, 'products')
    await visitor.click('Product x')
    await visitor.sees('Error 404')
    await visitor.isAt('products/x')
    await visitor.click('Start again')
    await visitor.finds('h1', ['Shop'])
    await visitor.isAt('')
    await visitor.click('Products')
    await visitor.sees('Pick a product')
  })

  test('scrolls to the top, back to where it was, and to an anchor', async ({ page }) => {
    const visitor = await open(page, 'products')
    await visitor.scrollTo(700)
    await visitor.click('Home')
    await visitor.finds('h1', ['Shop'])
    await visitor.isScrolledTo(0)
    await visitor.back()
    await visitor.finds('h1', ['Products'])
    await visitor.isScrolledTo(700)
    await visitor.click('Terms')
    await visitor.isScrolledTo(1500)
  })

  test('opens at an anchor, and keeps its place over a reload', async ({ page }) => {
    const visitor = await open(page, '#terms')
    await visitor.isScrolledTo(1500)
    await visitor.click('Products')
    await visitor.isScrolledTo(0)
    await visitor.scrollTo(900)
    await page.reload()
    await hydration(page)
    await visitor.isScrolledTo(900)
  })

  test("has strictCompat only with the manual's file", async ({ page, excused }) => {
    excused.push(/STRICT_COMPAT/)
    const visitor = await open(page, '?page=1#terms')
    await page.evaluate('useNuxtApp().$router.replace({ query: { page: 2 } })')
    await visitor.isAt(mode === 'production' ? '?page=2' : '?page=2#terms')
  })

  test('has logged no warning on the server', () => {
    expect(server.output()).not.toMatch(/\[(switchyard|Vue warn)\]/)
  })
})

test('Nuxt 4 passes its type check, with typedPages', async () => {
  await turnOnTypedPages()
  expect(await host.run('nuxt typecheck')).not.toMatch(/error TS|Resolve plugin path failed/)
})
