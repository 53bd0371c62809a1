import { describe, expect } from 'vitest'
import { stacks, test } from '../harness'
import { openApp } from './open'

const focused = (page) =>
  page.evaluate(() => document.activeElement.id || document.activeElement.tagName)
const said = (page) => page.locator('[aria-live=polite]').textContent()

describe.each(stacks)('pageTitle and announcer: $api on Vue $vue in $mode mode', (stack) => {
  const plugins = ['announcer', 'pageTitle']

  test('a page change is said and focused; a load or a new query is not', async ({
    page,
    serve,
  }) => {
    await page.clock.install()
    const app = await openApp(page, serve, { ...stack, plugins })
    await page.focus('#search')
    await app.push('/a?words=x')
    await page.clock.runFor(500)
    expect([await page.title(), await said(page), await focused(page)]).toEqual([
      'Page A',
      '',
      'search',
    ])

    await app.follow('b')
    await expect.poll(() => said(page)).toBe('Page B')
    expect(await focused(page)).toBe('b')
    // The keyboard carries on from the new page, which is left as it was.
    await page.keyboard.press('Tab')
    expect(
      await page.$eval('#b', (b) => [
        b.contains(document.activeElement),
        b.hasAttribute('tabindex'),
      ]),
    ).toEqual([true, false])

    await page.focus('#search')
    await app.replace('/b/typing')
    expect(await focused(page)).toBe('search')

    await app.follow('form')
    await expect.poll(() => said(page)).toBe('Plugins')
    expect(await focused(page)).toBe('name')
  })

  test('a path that the browser has encoded is the same page', async ({ page, serve }) => {
    await page.clock.install()
    const app = await openApp(page, serve, { ...stack, plugins })
    await app.push('/b/café')
    await expect.poll(() => said(page)).toBe('Page B')
    await app.push('/b/café?words=x')
    await page.$eval('[aria-live=polite]', (region) => (region.textContent = ''))
    await page.goBack()
    await expect
      .poll(() => page.evaluate('(router.currentRoute.value ?? router.currentRoute).fullPath'))
      .toBe('/b/caf%C3%A9')
    await page.clock.runFor(500)
    expect(await said(page)).toBe('')
  })

  test('focus waits for the end of a transition', async ({ page, serve }) => {
    const app = await openApp(page, serve, { ...stack, plugins, transition: 'out-in' })
    await app.follow('b')
    await expect.poll(() => focused(page)).toBe('b')
    await page.goBack()
    await expect.poll(() => focused(page)).toBe('a')
    await expect.poll(() => said(page)).toBe('Page A')
  })
})
