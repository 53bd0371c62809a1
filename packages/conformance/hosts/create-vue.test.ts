import { join } from 'node:path'
import type { Page } from 'playwright-core'
import { beforeAll, expect } from 'vitest'
import { copyHost, switchRouter, test, type Host } from './support'

let host: Host

// The app starts on vue-router, which must pass its unit tests and writes their snapshots.
beforeAll(async () => {
  host = copyHost('create-vue', { node: 24 })
  await host.run('npm install')
  expect(await host.run('vitest run --update')).toMatch(/Snapshots +3 written/)
  await switchRouter(host)
})

async function tour(page: Page, url: string) {
  const texts = () => page.locator('h1, output, .router-link-exact-active').allTextContents()
  const atStation = ['Seven', 'STATION /stations/7', 'Station 7']
  await page.goto(`${url}?name=Ada`, { timeout: 120_000 })
  await expect.poll(texts).toEqual(['Home', 'HOME /', 'Hello, Ada'])
  await page.click('text=Seven')
  await expect.poll(texts).toEqual(atStation)
  await page.reload()
  await page.fill('input', 'unsaved')
  await page.click('text=Done')
  expect(await texts()).toEqual(atStation)
  await page.fill('input', '')
  await page.click('text=Done')
  await expect.poll(texts).toEqual(['Home', 'HOME /', 'Welcome'])
  await page.goBack()
  await expect.poll(texts).toEqual(atStation)
  expect(page.url()).toBe(`${url}stations/7`)
}

test('passes vue-tsc, with strict templates', async () => {
  expect(await host.run('vue-tsc --noEmit')).toBe('')
})

test("vue-tsc checks a link's path, with Register's strict", async () => {
  const errors = await host.run('vue-tsc --noEmit -p strict').catch((error) => error.message)
  expect(errors.match(/error TS.*/g)).toEqual([
    expect.stringContaining('"No route matches /stationz/7"'),
    expect.stringContaining('"No route matches /stationz/8"'),
  ])
})

test('passes its unit tests, with the snapshots that vue-router wrote', async () => {
  const report = await host.run('vitest run')
  expect(report).toMatch(/Tests +\d+ passed \(/)
  expect(report).not.toMatch(/\[switchyard\]|written/)
})

test('routes when built', async ({ page, serve }) => {
  await host.run('vite build')
  await tour(page, (await serve(join(host.folder, 'dist'))).url)
})

test('routes on the development server', async ({ page, onTestFinished }) => {
  const server = await host.start('vite --host $HOST --port $PORT')
  onTestFinished(server.close)
  await tour(page, server.url)
})

/** Makes the panel of Vue DevTools large, and skips its welcome page. */
function storeDevtoolsSettings() {
  if (window !== top) return
  const frame = { width: 96, height: 78, top: 0, left: 50, position: 'bottom', open: false }
  const shown = { minimizePanelInactive: -1, preferShowFloatingPanel: true, reduceMotion: true }
  localStorage['__vue-devtools-frame-state__'] = JSON.stringify({ ...frame, ...shown })
  localStorage.__VUE_DEVTOOLS_CLIENT_STATE__ = JSON.stringify({
    isFirstVisit: false,
    route: '/overview',
  })
}

test('shows in the panel of vite-plugin-vue-devtools', async ({
  page,
  excused,
  onTestFinished,
}) => {
  const server = await host.start('vite devtools --host $HOST --port $PORT')
  onTestFinished(server.close)
  // The panel asks for a web font.
  await page.route(
    (url) => !url.href.startsWith(server.url),
    (request) => request.abort(),
  )
  excused.push(/ERR_FAILED at https:\/\/fonts\./)
  await page.setViewportSize({ width: 1300, height: 900 })
  await page.addInitScript(storeDevtoolsSettings)
  await page.goto(server.url, { timeout: 120_000 })

  const panel = page.frameLocator('#vue-devtools-iframe')
  const follow = (link: string) => page.click(`nav >> text=${link}`)
  const pick = (text: string) => panel.getByText(text, { exact: true }).last().click()
  const words = async () => (await panel.locator('body').innerText()).replace(/\s+/g, ' ')
  const shows = (text: string | RegExp) => expect.poll(words).toMatch(text)

  // A navigation from before the panel opened.
  await follow('Depot')
  await page.click('[aria-label="Toggle devtools panel"]')
  await panel.locator('a[href$="/router"]').click({ timeout: 60_000 })
  await shows('/ home active exact /depot lazy')
  await pick('Navigations')
  await shows('Refused by beforeEnter requireStaff of /depot')
  await pick('Page cache')
  await shows('Page cache 1')

  await follow('Seven')
  await shows('Current route /stations/7')
  await shows('/stations active')
  await page.evaluate("void router.addRoute({ path: '/yard', name: 'sidings', redirect: '/' })")
  await shows('/yard sidings redirect')
  await panel.getByPlaceholder('Search routes').fill('/signals?lit=1')
  await shows(/About \/signals match/)

  await pick('Timeline')
  await panel.locator('.recording-btn').click()
  await panel.locator('.recording').waitFor()
  await follow('Signals')
  await shows(/beforeEach requireLogin [\d.]+ ms, redirected to \/login/)
  await follow('Seven')
  await shows(/loader "station" [\d.]+ ms, passed/)

  await panel.locator('a[href$="/components"]').click()
  await shows(/\/stations active .*\/stations\/7 exact/)
  await pick('exact')
  await shows(/Routing \$route.*link\.isExactActive ?: ?true/)
})
