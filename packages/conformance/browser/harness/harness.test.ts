import { join } from 'node:path'
import { expect } from 'vitest'
import { findChromium } from './chromium'
import { test } from './test'

const directory = join(import.meta.dirname, '../fixtures/links')

test('a missing browser is explained', () => {
  expect(() => findChromium({ PATH: directory })).toThrow(/Install it, or set CHROMIUM_PATH/)
  expect(() => findChromium({ CHROMIUM_PATH: directory })).toThrow(/is not a file/)
  expect(findChromium({ CHROMIUM_PATH: process.execPath })).toBe(process.execPath)
})

test('only pages under the base fall back to the app', async ({ serve }) => {
  const status = async (url, accept) => (await fetch(url, { headers: { accept } })).status
  const site = await serve(directory, { base: '/app/' })
  const plain = await serve(directory, { fallback: false })

  expect(await status(`${site.url}deep/link`, 'text/html')).toBe(200)
  expect(await status(`${site.url}gone.js`, '*/*')).toBe(404)
  expect(await status(new URL('/other', site.url), 'text/html')).toBe(404)
  expect(await status(`${plain.url}deep/link`, 'text/html')).toBe(404)
})

test('warnings, errors and unhandled rejections are all noticed', async ({ page, problems }) => {
  await page.addScriptTag({
    content: `console.warn('a'); console.error('b'); Promise.reject(new Error('c'))`,
  })
  await expect.poll(() => problems.length).toBe(3)
  expect(problems.splice(0)).toEqual(['warning: a', 'error: b', 'uncaught: c'])
})
