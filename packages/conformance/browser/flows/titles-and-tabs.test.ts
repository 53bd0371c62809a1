import { describe, expect } from 'vitest'
import { drawn, test } from '../harness'
import { openFlows, variants } from './open'

describe.each(variants)('$api on Vue $vue, beside $beside', (variant) => {
  test('usePageTitle is announced, and tabs do not jump', async ({ page, serve }) => {
    const needed = ['pageTitle', 'announcer', 'scrollRestoration']
    const app = await openFlows(page, serve, variant, '/about', needed)
    const expectTitle = (title) => app.polled('document.title').toBe(title)

    await app.push('/named/1')
    await app.expectSaid('Name 1')
    await page.getByLabel('name').fill('')
    await expectTitle('No name')
    await page.getByLabel('name').fill('<b>Ada</b>')
    await expectTitle('<b>Ada</b>')
    await app.press('about')
    await app.expectSaid('About')
    await app.go(-1)
    // The page cache has kept what was typed.
    await app.expectSaid(variant.hasAll ? '<b>Ada</b>' : 'Name 1')

    // By keyboard: the driver scrolls to retry a click that a view transition has covered.
    async function expectScroll(fullPath, top) {
      await app.expectShown(fullPath, 'tabs')
      await drawn(page)
      await app.polled('scrollY').toBe(top)
    }
    await app.push('/tabs')
    await expectTitle('Flows')
    await page.evaluate('scrollTo(0, 700)')
    await app.press('two')
    await expectScroll('/tabs/two', 700)
    await page.evaluate('scrollTo(0, 800)')
    await app.press('more')
    await expectScroll('/tabs?page=2', 800)
    await app.push({ path: '/tabs', query: { page: 3 }, scroll: false })
    await expectScroll('/tabs?page=3', 800)
    await app.press('larger')
    await expectScroll('/tabs?page=3&size=2', 800)
    await app.press('top')
    await expectScroll('/tabs/two?top=1', 0)
    await app.go(-4)
    await expectScroll('/tabs/two', 800)
    await app.push('/tabs')
    await expectScroll('/tabs', 0)
    expect(await page.locator('[aria-live]').count()).toBe(1)
  })
})
