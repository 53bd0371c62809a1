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
