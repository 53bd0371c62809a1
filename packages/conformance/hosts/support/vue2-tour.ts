import type { Page } from 'playwright-core'
import { expect } from 'vitest'

/** Drives the app in `vue-cli/src` through a redirect, a leave guard and a cached page. */
export async function tourVue2App(page: Page, url: string) {
  const texts = () => page.locator('h1, .router-link-active').allTextContents()

  await page.goto(`${url}nowhere`)
  await expect.poll(texts).toEqual(['Home', 'Welcome'])
  expect(page.url()).toBe(url)
  await page.click('text=Seven')
  await page.fill('input', 'stay')
  await page.click('text=Home')
  expect(await texts()).toEqual(['Seven', 'Station 7'])
  await page.fill('input', 'kept')
  await page.click('text=Home')
  await expect.poll(texts).toEqual(['Home', 'Welcome'])
  await page.goBack()
  await expect.poll(texts).toEqual(['Seven', 'Station 7'])
  expect(await page.inputValue('input')).toBe('kept')
}
