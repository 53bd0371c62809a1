import { beforeAll, describe, expect } from 'vitest'
import { buildPlayground, someSetups, test } from '../harness'
import { Visit, withApi } from './visit'

describe.each(someSetups)('the playground’s flows on Vue $vue in $mode mode', ({ vue, mode }) => {
  let directory
  beforeAll(async () => {
    directory = await buildPlayground({ vue })
  })

  const open = async (page, serve, path) =>
    new Visit(page, await serve(directory, withApi()), mode).open(path)

  test('list and detail: forward is fresh, and back restores', async ({ page, serve }) => {
    await page.setViewportSize({ width: 375, height: 667 })
    await page.addInitScript(() => {
      window.slides = []
      addEventListener('animationstart', ({ target, animationName }) => {
        if (!target.matches('.screen')) return
        window.slides.push(`${animationName}: ${target.querySelector('h1').textContent}`)
      })
    })
    const app = await open(page, serve, '/trains')
    const slides = () => page.evaluate(() => window.slides.splice(0).sort())
    const list = page.locator('[data-scroll-key=departures]')
    const filter = page.getByLabel('Destination')
    const passenger = page.getByLabel('Passenger')
    const expectList = (state) =>
      expect
        .poll(async () => ({
          request: await page.innerText('.request'),
          filter: await filter.inputValue(),
          rows: await list.getByRole('link').count(),
          top: await list.evaluate((element) => element.scrollTop),
        }))
        .toEqual(state)

    await filter.pressSequentially('sum')
    await app.expectAt('/trains?to=sum', 'Departures')
    const train = list.getByRole('link', { name: '15:48' })
    await train.evaluate((link) => link.scrollIntoView({ block: 'center' }))
    const top = await list.evaluate((element) => element.scrollTop)
    expect(top).toBeGreaterThan(300)
    const asLeft = { request: 'Request 1', filter: 'sum', rows: 20, top }
    await expectList(asLeft)

    await train.click()
    await app.expectAt('/trains/150', '15:48 to Summit')
    expect(await slides()).toEqual(['cover: 15:48 to Summit', 'recede: Departures'])
    expect(await page.title()).toBe('15:48 to Summit · Switchyard')
    await passenger.fill('Tester')

    await app.press('Back')
    await app.expectAt('/trains?to=sum', 'Departures')
    expect(await slides()).toEqual(['return: Departures', 'uncover: 15:48 to Summit'])
    await expectList(asLeft)

    await page.goForward()
    await app.expectAt('/trains/150', '15:48 to Summit')
    expect(await slides()).toEqual(['cover: 15:48 to Summit', 'recede: Departures'])
    expect(await passenger.inputValue()).toBe('Tester')

    // A second list, further on in the history, shares nothing with the first.
    await app.follow('All trains to Summit')
    await app.expectAt('/trains?to=Summit', 'Departures')
    await expectList({ request: 'Request 2', filter: 'Summit', rows: 20, top: 0 })
    await page.evaluate(() => history.go(-2))
    await app.expectAt('/trains?to=sum', 'Departures')
    await expectList(asLeft)

    await train.click()
    await app.expectAt('/trains/150', '15:48 to Summit')
    expect(await passenger.inputValue()).toBe('')
    expect(await app.kept()).toEqual(['/trains/*', '/trains?to=sum', '/trains/150'])

    // A reload empties the cache, so the list must be fetched before it can be scrolled.
    await page.reload()
    await app.press('Back')
    await app.expectAt('/trains?to=sum', 'Departures')
    await expectList(asLeft)
    await page.reload()
    await expectList(asLeft)

    await app.follow('Cart', 'Main')
    await app.expectAt('/cart', 'Cart')
    await page.goBack()
    await app.expectAt('/trains?to=sum', 'Departures')
    await expectList(asLeft)
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375)

    await app.follow('Cart', 'Main')
    await app.expectAt('/cart', 'Cart')
    await app.follow('Trains', 'Main')
    await app.expectAt('/trains', 'Departures')
    await expectList({ request: 'Request 2', filter: '', rows: 80, top: 0 })
  })

  test('the same flow slides by view transitions', async ({ page, serve }) => {
    await page.addInitScript(() => {
      window.slides = []
      addEventListener('animationstart', ({ pseudoElement, animationName }) => {
        if (/(old|new)\(screen/.test(pseudoElement)) window.slides.push(animationName)
      })
    })
    const slides = () => page.evaluate(() => window.slides.sort())
    const app = await open(page, serve, '/trains')
    await app.press('Slide with view transitions')
    await page.getByRole('button', { name: 'Slide with Vue' }).waitFor()
    await app.follow('06:00')
    await app.expectAt('/trains/101', '06:00 to Harbour')
    await expect.poll(slides).toEqual(['cover', 'recede'])
    await app.press('Back')
    await app.expectAt('/trains', 'Departures')
    await expect.poll(slides).toEqual(['cover', 'recede', 'return', 'uncover'])
  })

  test('after a deep link, the Back button stays in the app', async ({ page, serve }) => {
    const app = await open(page, serve, '/trains/101')
    await app.press('Back')
    await app.expectAt('/trains', 'Departures')
    expect(await app.kept()).toEqual(['/trains/*', '/trains'])
  })

  test('admin tabs: each keeps its page until closed or reloaded', async ({ page, serve }) => {
    const app = await open(page, serve, '/orders')
    const tabs = () => app.navigation('Open orders').getByRole('link').allInnerTexts()
    const note = page.getByLabel('Packing note')
    async function expectOrder(id, draft) {
      await app.expectAt(`/orders/${id}`, `Order ${id}`)
      await expect.poll(() => note.inputValue()).toBe(draft)
    }
    async function openOrder(id) {
      await app.follow('All orders')
      await page
        .getByRole('listitem')
        .getByRole('link', { name: `#${id}` })
        .click()
    }

    for (const id of [1041, 1042, 1043]) {
      await openOrder(id)
      await expectOrder(id, '')
      await note.fill(`draft ${id}`)
    }
    expect(await tabs()).toEqual(['All orders', '#1041', '#1042', '#1043'])

    await app.follow('Cart', 'Main')
    await app.expectAt('/cart', 'Cart')
    await app.follow('Orders', 'Main')
    await app.follow('#1041', 'Open orders')
    await expectOrder(1041, 'draft 1041')
    await app.press('Save')
    await note.fill('second thoughts')
    await app.press('Reload tab')
    await expectOrder(1041, 'draft 1041')
    expect(await tabs()).toEqual(['All orders', '#1041', '#1042', '#1043'])

    // First a tab in the background, then the one on show.
    await app.press('Close order 1042')
    await expect.poll(tabs).toEqual(['All orders', '#1041', '#1043'])
    await note.fill('never saved')
    await app.press('Close order 1041')
    await expectOrder(1043, 'draft 1043')
    expect(await tabs()).toEqual(['All orders', '#1043'])
    await page.goBack()
    await expectOrder(1041, 'draft 1041')
    await openOrder(1042)
    await expectOrder(1042, '')

    await page.reload()
    await expectOrder(1042, '')
    expect(await tabs()).toEqual(['All orders', '#1042'])
    await app.press('Close order 1042')
    await app.expectAt('/orders', 'Orders')
    expect(await app.kept()).toEqual(['/orders/*'])
  })

  test('the progress bar shows for as long as a navigation waits', async ({ page, serve }) => {
    let release
    const held = new Promise((resolve) => (release = resolve))
    await page.route(/CartPage.*\.js$/, (route) => held.then(() => route.continue()))
    const app = await open(page, serve, '/category')
    const bar = page.getByRole('progressbar')
    await app.expectAt('/category', 'All models')
    await bar.waitFor({ state: 'detached' })

    await app.follow('Cart', 'Main')
    await bar.waitFor()
    await app.expectAt('/category', 'All models')
    release()
    await app.expectAt('/cart', 'Cart')
    await bar.waitFor({ state: 'detached' })
  })
})
