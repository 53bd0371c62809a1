import { join } from 'node:path'
import { createServer, preview } from 'vite'
import { beforeAll, describe, expect, onTestFinished } from 'vitest'
import { buildPlayground, someSetups, test } from '../harness'
import { Visit, withApi } from './visit'

const FIRST_PAGE = [
  'Tank engine',
  'Yard shunter',
  'Electric',
  'Day coach',
  'Dome car',
  'Sleeping car',
]

describe.each(someSetups)('the shop on Vue $vue in $mode mode', ({ vue, mode }) => {
  let directory
  beforeAll(async () => {
    directory = await buildPlayground({ vue })
  })

  async function open(page, serve, path) {
    const asked = []
    page.on('request', (request) => asked.push(...request.url().split('/api/').slice(1)))
    const app = await new Visit(page, await serve(directory, withApi()), mode).open(path)
    return {
      app,
      asked,
      search: page.getByLabel('Search models'),
      setApi: (answers) => page.getByRole('radio', { name: answers }).check(),
      expectModels: (names) =>
        expect.poll(() => page.locator('.tiles h2').allInnerTexts()).toEqual(names),
    }
  }

  /** Keeps the API's requests waiting, so that a busy machine cannot miss what shows meanwhile. */
  async function hold(page) {
    let release
    const held = new Promise((resolve) => (release = resolve))
    await page.route('**/api/**', (route) => held.then(() => route.continue()))
    return release
  }

  test('filters and the page are in the URL', async ({ page, serve }) => {
    const { app, search, expectModels } = await open(page, serve, '/category')
    await expectModels(FIRST_PAGE)
    await app.follow('Page 3', 'Pages')
    await app.expectAt('/category?page=3', 'All models')
    await expectModels(['Dining car', 'Vista car', 'Mail van', 'Milk tanker'])

    await page.getByLabel('Under $50').check()
    await app.expectAt('/category?budget=true', 'All models')
    await app.follow('Page 2', 'Pages')
    await app.expectAt('/category?budget=true&page=2', 'All models')
    await page.reload()
    await expectModels(['Milk tanker'])
    expect(await page.getByLabel('Under $50').isChecked()).toBe(true)
    expect(await app.navigation('Pages').locator('[aria-current]').textContent()).toContain('2')

    await search.fill('van')
    await expectModels(['Goods van', 'Mail van'])
    await app.expectAt('/category?budget=true&q=van', 'All models')
    await search.fill('<b>&page=2')
    await page.getByText('No model matches').waitFor()
    expect(JSON.parse(await app.field('query'))).toEqual({ budget: 'true', q: '<b>&page=2' })

    // A page is a step in the history, and a filter is not.
    await page.goBack()
    await app.expectAt('/category?budget=true', 'All models')
    expect(await search.inputValue()).toBe('')
    await page.goBack()
    await app.expectAt('/category', 'All models')
    await expectModels(FIRST_PAGE)
  })

  test('a quick view opens over the list, and is a page by itself', async ({ page, serve }) => {
    await page.setViewportSize({ width: 375, height: 667 })
    const { app, asked } = await open(page, serve, '/category?q=car')
    const opener = page.locator('a', { hasText: 'Quick view of model 13' })
    const dialog = (name) => page.getByRole('dialog', { name })
    await opener.evaluate((link) => link.scrollIntoView({ block: 'center' }))
    const top = await page.evaluate(() => scrollY)
    expect(top).toBeGreaterThan(0)

    await opener.click()
    await dialog('Dining car').getByText('Next model').click()
    await dialog('Vista car').waitFor()
    expect(await page.title()).toBe('Vista car · Switchyard')
    expect([await app.field('fullPath'), await app.field('modal')]).toEqual([
      '/category?q=car',
      '/quick-view/14',
    ])
    await app.press('Close')
    await app.expectAt('/category?q=car', 'All models')
    expect(await opener.evaluate((link) => [link.matches(':focus'), scrollY])).toEqual([true, top])
    expect(asked).toEqual(['products?q=car&category=', 'products/13', 'products/14'])

    await page.goForward()
    await dialog('Dining car').getByText('Details').click()
    await app.expectAt('/category/coaches/13', 'Dining car')
    await page.goBack()
    await dialog('Dining car').waitFor()
    await opener.waitFor({ state: 'attached' })
    await page.reload()
    await app.expectAt('/quick-view/13', 'Dining car')
    expect(await page.locator('dialog').count()).toBe(0)
  })

  test('a query typed by hand reads as what was meant', async ({ page, serve }) => {
    const { app, expectModels } = await open(page, serve, '/category?budget&page=02')
    await expectModels(['Milk tanker'])
    await app.open('/category?page=soon')
    await expectModels(FIRST_PAGE)
    await app.open('/category/engines?q=shunter&page=99')
    await expectModels(['Yard shunter', 'Dock shunter'])
  })

  test('a skeleton stands in for a slow page, inside the layout', async ({ page, serve }) => {
    const { app, asked, expectModels } = await open(page, serve, '/category')
    await expectModels(FIRST_PAGE)
    let release = await hold(page)
    await app.follow('Day coach')
    await page.getByRole('status', { name: 'Loading the model' }).waitFor()
    expect(await app.field('fullPath')).toBe('/category/coaches/4')
    expect(await app.navigation('Categories').locator('.active').innerText()).toBe('Coaches')
    expect(await app.navigation('Main').locator('[aria-current]').innerText()).toBe('Category')
    release()
    await app.expectAt('/category/coaches/4', 'Day coach')

    await app.follow('blue', 'Livery')
    await app.expectAt('/category/coaches/4?livery=blue', 'Day coach')
    expect(asked).toEqual(['products?category=', 'products/4'])

    release = await hold(page)
    await page.goBack()
    await page.getByRole('status', { name: 'Loading the models' }).waitFor()
    release()
    await expectModels(FIRST_PAGE)
    expect(await page.getByRole('status', { name: 'Loading' }).count()).toBe(0)
  })

  test('fast typing against the slow API loses nothing', async ({ page, serve }) => {
    const { app, search, setApi, expectModels } = await open(page, serve, '/category?page=2')
    await page.getByRole('link', { name: 'Railcar' }).waitFor()
    await setApi('slow')
    const entries = await page.evaluate(() => history.length)
    const release = await hold(page)
    await page.evaluate(() => {
      window.shown = new Set()
      new MutationObserver(() => {
        const names = [...document.querySelectorAll('.tiles h2')].map((name) => name.textContent)
        if (names.length && !names.includes('Railcar')) window.shown.add(names.join())
      }).observe(document.querySelector('main'), { subtree: true, childList: true })
    })

    // By the keyboard, which types wherever the focus is: before, during and after the skeleton.
    await search.focus()
    await page.keyboard.type('tan')
    await page.getByRole('status', { name: 'Loading the models' }).waitFor()
    await page.keyboard.type('k en', { delay: 30 })
    release()
    await expectModels(['Tank engine'])
    await page.keyboard.type('gine')
    await app.expectAt('/category?q=tank+engine', 'All models')
    await expectModels(['Tank engine'])
    expect(await search.inputValue()).toBe('tank engine')
    expect(await page.evaluate(() => [...window.shown])).toEqual(['Tank engine'])
    expect(await page.evaluate(() => history.length)).toBe(entries)
  })

  test('a failing API gives an error view, and Retry mends it', async ({
    page,
    serve,
    excused,
  }) => {
    excused.push(/status of 503/, /LOADER_FAILED/)
    const { app, asked, search, setApi, expectModels } = await open(page, serve, '/category')
    const alert = page.getByRole('main').getByRole('alert')
    await expectModels(FIRST_PAGE)
    await setApi('failing')
    await search.fill('dome')
    expect(await alert.innerText()).toContain('The depot is closed.')
    await app.expectAt('/category?q=dome', 'All models')

    const failedAgain = page.waitForResponse('**/api/**')
    await app.press('Retry')
    expect((await failedAgain).status()).toBe(503)
    await setApi('quick')
    await app.press('Retry')
    await expectModels(['Dome car'])
    expect(asked.slice(1)).toEqual(Array(3).fill('products?q=dome&category='))

    await setApi('failing')
    await app.follow('Quick view')
    await page.getByRole('dialog', { name: 'That did not load' }).waitFor()
    await app.press('Close')
    await app.expectAt('/category?q=dome', 'All models')
    await app.follow('Dome car')
    await app.expectAt('/category/coaches/5', 'That did not load')
    await page.reload()
    await app.expectAt('/category/coaches/5', 'That did not load')
    await setApi('slow')
    await app.press('Retry')
    await app.expectAt('/category/coaches/5', 'Dome car')
    await page.goBack()
    await app.expectAt('/category?q=dome', 'All models')
  })

  test('a missing model keeps its URL, and a misplaced one moves', async ({
    page,
    serve,
    excused,
  }) => {
    excused.push(/status of 404/)
    const { app, expectModels } = await open(page, serve, '/category/engines/8')
    await app.expectAt('/category/wagons/8', 'Tank wagon')
    await app.follow('missing model')
    await app.expectAt('/category/wagons/99', 'No such model')
    await page.reload()
    await app.expectAt('/category/wagons/99', 'No such model')
    await app.follow('See all models')
    await expectModels(FIRST_PAGE)
  })
})

test('on a host with no API, the shop says so', async ({ page, serve, excused }) => {
  excused.push(/status of 404/, /LOADER_FAILED/)
  await new Visit(page, await serve(await buildPlayground({ vue: '3' })), 'history').open(
    '/category',
  )
  await page.getByText('This host does not serve the shop’s API').waitFor()
})

test('Vite’s dev and preview servers mount the API', async () => {
  const config = {
    root: join(import.meta.dirname, '../../../../playground'),
    base: '/shop/',
    logLevel: 'silent',
    optimizeDeps: { noDiscovery: true },
    server: { host: '127.0.0.1', port: 0, watch: null },
    preview: { host: '127.0.0.1', port: 0 },
    build: { outDir: await buildPlayground({ vue: '3' }) },
  } as const
  for (const server of [await (await createServer(config)).listen(), await preview(config)]) {
    onTestFinished(() => server.close())
    const response = await fetch(`${server.resolvedUrls.local[0]}api/products/8`)
    expect(await response.json()).toMatchObject({ name: 'Tank wagon' })
  }
})
