import { describe, expect } from 'vitest'
import { drawn, stacks, test } from '../harness'
import { openApp } from './open'

const state = (page) =>
  page.evaluate(() => ({
    heading: document.querySelector('h1').textContent,
    scrollY,
    focus: document.activeElement.id,
    said: document.querySelector('[aria-live]').textContent,
  }))

describe.each(stacks.filter(({ vue }) => vue === '3'))('a page in Suspense: $api', (stack) => {
  const plugins = ['scrollRestoration', 'announcer', 'pageTitle']
  const unchanged = { heading: 'a', scrollY: 900, focus: 'search', said: '' }

  async function leaveForSlowPage(page, serve, more) {
    await page.clock.install()
    const setup = { ...stack, plugins: [...plugins, ...more], suspense: true }
    const app = await openApp(page, serve, setup)
    await page.focus('#search')
    await page.evaluate('scrollTo(0, 900)')
    await app.push('/slow')
    await page.waitForFunction('window.finishSetup !== undefined')
    await page.clock.runFor(1800)
    expect(await state(page)).toEqual(unchanged)
    return app
  }

  test.for([[[]], [['viewTransitions']]])(
    'scrolling, focus and the announcement wait for it, with %j',
    async ([more], { page, serve }) => {
      await leaveForSlowPage(page, serve, more)
      // Longer than the wait for late content, which must not have begun.
      await page.clock.fastForward(60_000)
      await drawn(page)
      expect(await state(page)).toEqual(unchanged)
      await page.evaluate('finishSetup()')
      await expect
        .poll(() => state(page))
        .toEqual({ heading: 'slow', scrollY: 0, focus: 'slow', said: 'Slow' })
      await page.goBack()
      await expect
        .poll(() => state(page))
        .toEqual({ heading: 'a', scrollY: 900, focus: 'a', said: 'Page A' })
    },
  )

  test('the next navigation does not wait for it', async ({ page, serve }) => {
    const app = await leaveForSlowPage(page, serve, [])
    await app.push('/b')
    await expect
      .poll(() => state(page))
      .toEqual({ heading: 'b', scrollY: 0, focus: 'b', said: 'Page B' })
  })
})
