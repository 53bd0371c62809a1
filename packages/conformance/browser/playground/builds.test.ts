import { expect } from 'vitest'
import { buildPlayground, drawn, someSetups, test, vueVersions } from '../harness'
import { HOME, Visit, withApi } from './visit'

test.for(someSetups)(
  'a production build under a base: Vue $vue, $mode mode',
  async ({ vue, mode }, { page, serve }) => {
    const base = '/demo/shop/'
    const directory = await buildPlayground({ vue, mode, base, production: true })
    const site = await serve(directory, withApi({ base, fallback: mode === 'history' }))
    const app = new Visit(page, site, mode)
    const requested = []
    page.on('request', (request) => requested.push(request.url()))

    await page.goto(site.url)
    await app.expectAt('/home/news', HOME)
    await app.follow('The tank engine')
    await app.expectAt('/category/engines/1?livery=blue', 'Tank engine')
    await page.reload()
    await app.expectAt('/category/engines/1?livery=blue', 'Tank engine')
    await page.goBack()
    await app.expectAt('/home/news', HOME)
    expect(requested.filter((url) => !url.startsWith(site.url))).toEqual([])
  },
)

test.for(vueVersions)('the mode switch keeps the page on Vue %s', async (vue, { page, serve }) => {
  const site = await serve(await buildPlayground({ vue }), withApi())
  const inHistory = await new Visit(page, site, 'history').open('/category/wagons')
  const inHash = new Visit(page, site, 'hash')

  await inHistory.expectAt('/category/wagons', 'Wagons')
  await inHistory.follow('hash', 'Router mode')
  await inHash.expectAt('/category/wagons', 'Wagons')
  await inHash.follow('Engines', 'Categories')
  await inHash.expectAt('/category/engines', 'Engines')
  await inHash.follow('history', 'Router mode')
  await inHistory.expectAt('/category/engines', 'Engines')
})

test.for(vueVersions)(
  'on a phone, Back restores the scroll and tabs keep it, on Vue %s',
  async (vue, { page, serve }) => {
    await page.setViewportSize({ width: 360, height: 560 })
    const site = await serve(await buildPlayground({ vue }), withApi())
    const app = await new Visit(page, site, 'history').open('/category')
    const scrolled = () => page.evaluate(() => scrollY)

    const last = page.getByRole('link', { name: 'Sleeping car' })
    await last.evaluate((link) => link.scrollIntoView({ block: 'center' }))
    const left = await scrolled()
    expect(left).toBeGreaterThan(300)
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360)

    await last.click()
    await app.expectAt('/category/coaches/6', 'Sleeping car')
    await expect.poll(scrolled).toBe(0)
    await page.goBack()
    await app.expectAt('/category', 'All models')
    await expect.poll(scrolled).toBe(left)

    await app.follow('Home', 'Main')
    await app.expectAt('/home/news', HOME)
    await page.evaluate(() => scrollTo(0, 200))
    await app.follow('Messages', 'Home')
    await app.expectAt('/home/messages', HOME)
    await drawn(page)
    expect(await scrolled()).toBe(200)
  },
)
