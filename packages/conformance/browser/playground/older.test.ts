import axe from 'axe-core'
import { expect } from 'vitest'
import { buildPlayground, test, vueVersions } from '../harness'
import { HOME, Visit } from './visit'

async function violations(page) {
  await page.evaluate(axe.source)
  return page.evaluate(async () => (await window.axe.run()).violations.map(({ id }) => id))
}

test.for(vueVersions)('the 0.7 page on Vue %s', async (vue, { page, serve }) => {
  const { url } = await serve(await buildPlayground({ vue }))
  const hooks = async () =>
    (await page.locator('aside li').allTextContents()).map((line) => line.trim()).join(', ')
  const follow = (name) => page.getByRole('link', { name }).click()
  const expectAt = (path, text) =>
    expect
      .poll(async () => [page.url(), await page.innerText('main .card')])
      .toEqual([`${url}legacy/#!${path}`, expect.stringContaining(text)])

  await page.goto(`${url}legacy/#!/inbox/1`)
  await expectAt('/inbox/1', 'heater wagon')
  await follow('Lost property')
  await expectAt('/inbox/3', 'green flag')
  expect(await hooks()).toBe(
    'beforeEach /inbox/3, canReuse Inbox, canReuse Message, afterEach /inbox/3, data Inbox, data Message',
  )
  expect(await page.locator('.active').allInnerTexts()).toEqual(['Inbox', 'Lost property'])
  expect(await violations(page)).toEqual([])

  await follow('Locked vault')
  expect(await hooks()).toBe('beforeEach refuses /vault')
  await follow('Compose')
  await page.getByLabel('Draft').fill('Dear')
  await page.evaluate('history.back()')
  await expect.poll(hooks).toBe('beforeEach /inbox/3, canDeactivate Compose refuses')
  await expectAt('/compose', 'Draft')
  await page.getByLabel('Draft').fill('')
  await page.goBack()
  await expectAt('/inbox/3', 'green flag')
  await page.goForward()
  await expectAt('/compose', 'Draft')
})

test.for(vueVersions)('the classic page on Vue %s', async (vue, { page, serve }) => {
  const { url } = await serve(await buildPlayground({ vue }))
  const follow = (name) => page.getByRole('link', { name }).click()
  const expectAt = (path, text) =>
    expect
      .poll(async () => [page.url(), await page.innerText('.card')])
      .toEqual([`${url}classic/#/stations/${path}`, expect.stringContaining(text)])

  await page.goto(`${url}classic/`)
  await expectAt('harbour', 'ferry')
  await follow('Summit')
  await expectAt('summit', 'top of the line')
  await follow('Old Quarry')
  await expectAt('harbour?closed=quarry', 'No train stops at “quarry”')
  expect(await violations(page)).toEqual([])
  await page.goBack()
  await expectAt('summit', 'top of the line')
})

test('each of the other pages has a link there and a link back', async ({ page, serve }) => {
  const site = await serve(await buildPlayground({ vue: '3' }))
  const app = await new Visit(page, site, 'history').open('/')
  for (const name of ['Classic', '0.7 API', 'No Vue']) {
    await app.follow(name, 'Other playgrounds')
    await page.getByRole('link', { name: '‹ Playground' }).click()
    await app.expectAt('/home/news', HOME)
  }
})

test('the page with no Vue loads each section on demand', async ({ page, serve }) => {
  const { url } = await serve(await buildPlayground({ vue: '3' }))
  const fetched = []
  page.on('request', (request) => {
    const found = /\/(home|account|recharge)-[\w-]+(\.\w+)$/.exec(request.url())
    if (found) fetched.push(found[1] + found[2])
  })
  const follow = (name) => page.getByRole('link', { name }).click()
  const expectAt = (path, heading) =>
    expect
      .poll(async () => [page.url(), await page.locator('h1').allInnerTexts()])
      .toEqual([`${url}plain/#!${path}`, [heading]])
  const layoutOf = (selector) =>
    page.$eval(selector, (element) => getComputedStyle(element).display)

  await page.goto(`${url}plain/#!/account`)
  await expectAt('/account', 'Account details')
  expect(fetched.sort()).toEqual(['account.css', 'account.html'])
  expect(await layoutOf('dl')).toBe('grid')
  expect(await violations(page)).toEqual([])

  await follow('Home')
  await follow('Add $20')
  await expectAt('/recharge/20', 'Recharge')
  expect(await page.locator('[aria-current]').allInnerTexts()).toEqual(['Recharge', '$20'])
  expect(await page.locator('link[href*="account-"]').count()).toBe(0)
  await page.goBack()
  await expectAt('/home', 'Home')
  await page.goForward()
  await page.reload()
  await expect.poll(() => page.innerText('output')).toBe('You chose $20.')
  expect(await page.evaluate('window.__VUE__')).toBeUndefined()

  await page.goto(`${url}plain/#!/<b>`)
  await expect.poll(() => page.innerText('h1')).toMatch(/^There is no section at/)
  expect(await page.locator('h1 b').count()).toBe(0)
})
