import { describe, expect } from 'vitest'
import { stacks, test } from '../harness'
import { openFlows } from './open'

describe.each(stacks)('$api on Vue $vue', (stack) => {
  test('the writes of one key press make one navigation', async ({ page, serve }) => {
    const app = await openFlows(page, serve, stack, '/search?page=3', ['loaders'])
    const current = () => page.locator('main [aria-current=page]').allTextContents()
    expect(await current()).toEqual(['3'])
    await page.evaluate('log.length = 0')
    for (const q of ['a', 'ab']) {
      await page.getByLabel('words').press(q.at(-1))
      await app.expectShown(`/search?q=${q}`, 'search')
    }
    expect(await page.evaluate('log')).toEqual([
      { q: 'a', page: 1 },
      { q: 'ab', page: 1 },
    ])
    await app.press('2')
    await expect.poll(current).toEqual(['2'])
  })

  test('an error view and each retry are announced', async ({ page, serve, excused }) => {
    excused.push(/LOADER_FAILED/)
    const plugins = ['announcer', 'loaders', 'pageTitle']
    const app = await openFlows(page, serve, stack, '/about', plugins)
    await app.start('/items/2')
    for (const message of ['sold out', 'still sold out']) {
      await app.expectShown('/items/2', 'loading')
      await app.polled('router.navigation.pending ?? router.navigation.value.pending').toBe(false)
      await page.evaluate((message) => item.fail(new Error(message)), message)
      await app.expectSaid(message)
      await app.expectFocus('main')
      await app.press('retry')
    }
    await page.evaluate(() => item.give('Teapot'))
    await app.expectSaid('Teapot')
    await app.expectFocus('section')
  })

  test('a click listener closes a modal from its backdrop', async ({ page, serve }) => {
    const app = await openFlows(page, serve, stack, '/about', ['modalRoutes'])
    await app.press('latest')
    await page.getByText('photo 9').click()
    await app.expectShown('/photos/9', 'about', '[photo 9]')
    await page.mouse.click(2, 2)
    await app.expectShown('/about', 'about')
  })
})
