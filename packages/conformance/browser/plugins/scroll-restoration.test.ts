import { describe, expect } from 'vitest'
import { drawn, stacks, test } from '../harness'
import { openApp } from './open'

const LIST = '[data-scroll-key]'
/** Below the heading, the list and the padding, less the anchor's scroll margin. */
const ANCHOR = 100 + 200 + 1200 - 50

describe.each(stacks)('scrollRestoration: $api on Vue $vue in $mode mode', (stack) => {
  async function open(page, serve, options) {
    const app = await openApp(page, serve, { ...stack, plugins: ['scrollRestoration'], ...options })
    const offsets = () => page.$$eval(LIST, (lists) => [scrollY, ...lists.map((l) => l.scrollTop)])
    return {
      ...app,
      offsets,
      expectOffsets: (...wanted) => expect.poll(offsets).toEqual(wanted),
      async scroll(top, inner) {
        await page.$eval(LIST, (list, to) => (scrollTo(0, to[0]), list.scrollTo(0, to[1])), [
          top,
          inner,
        ])
        await drawn(page)
      },
    }
  }

  test('push goes to the top; back, forward and reload return', async ({ page, serve }) => {
    const app = await open(page, serve)
    await app.scroll(900, 300)
    await page.$eval(LIST, (list) => (list.scrollLeft = 70))
    await app.push('/b/1')
    await app.expectOffsets(0, 0)
    await app.scroll(2000, 40)
    // The same instance and the same list serve the next entry.
    await app.push('/b/2')
    await app.expectOffsets(0, 0)
    await page.goBack()
    await app.expectOffsets(2000, 40)
    await app.scroll(2100, 50)
    await page.reload()
    await app.expectOffsets(2100, 50)
    await page.goBack()
    await app.expectOffsets(900, 300)
    expect(await page.$eval(LIST, (list) => list.scrollLeft)).toBe(70)
    await page.goForward()
    await app.expectOffsets(2100, 50)

    await app.replace('/b/1?filter=x')
    await app.push('/blocked')
    expect(await app.offsets()).toEqual([2100, 50])
    await app.push('/b/1?page=2')
    await app.expectOffsets(0, 0)
  })

  test('anchors: on load, on push, and on a second click', async ({ page, serve }) => {
    const app = await open(page, serve, { at: '/a#%C3%A9tage', holdsContent: true })
    await page.evaluate('deliver()')
    await app.expectOffsets(ANCHOR, 0)
    await app.push('/b#étage')
    await app.expectOffsets(ANCHOR, 0)
    await app.scroll(10, 20)
    await app.push('/b#étage')
    await app.expectOffsets(ANCHOR, 20)
    await app.push('/a#nothing')
    await app.expectOffsets(0, 0)
  })

  // In hash mode, a plain anchor names a route.
  test.runIf(stack.mode === 'history').for([false, true])(
    'a plain anchor, then back and forward; with a slow guard: %s',
    async (slowGuard, { page, serve }) => {
      const app = await open(page, serve, { slowGuard })
      const anchor = await page.$eval('#two', (two) => Math.round(two.getBoundingClientRect().top))
      async function expectRest(hash, ...offsets) {
        await app.expectAt(`/a${hash}`, 'a')
        await page.waitForFunction('!router.navigation.pending')
        await drawn(page)
        await app.expectOffsets(...offsets)
      }
      await app.scroll(400, 30)
      await page.click('#plain')
      await expectRest('#two', anchor, 30)
      await app.scroll(2500, 60)
      await page.goBack()
      await expectRest('', 400, 30)
      await page.goForward()
      await expectRest('#two', 2500, 60)

      // The entry that this click replaces had the same position and URL.
      await page.goBack()
      await expectRest('', 400, 30)
      await page.click('#plain')
      await expectRest('#two', anchor, 30)
    },
  )

  test('it waits for late content, until the person scrolls', async ({ page, serve }) => {
    const app = await open(page, serve)
    await app.scroll(3000, 700)
    async function returnToShortPage() {
      await app.push('/b')
      await page.evaluate('deliver(false)')
      await page.goBack()
      await app.expectAt('/a', 'a')
      await drawn(page)
    }
    // Leaving before the content has come does not lose the place.
    await returnToShortPage()
    await returnToShortPage()
    expect(await app.offsets()).toEqual([0, 0])
    // Nor does a page that tidies its own query.
    await app.replace('/a?tidy')
    await app.replace('/a')
    await page.evaluate('deliver()')
    await app.expectOffsets(3000, 700)

    await returnToShortPage()
    await page.evaluate(() => void (window.wheel = new Promise((on) => (onwheel = on))))
    await page.mouse.wheel(0, 100)
    await page.evaluate('wheel.then(() => new Promise(requestAnimationFrame))')
    await drawn(page)
    await page.evaluate('deliver()')
    await drawn(page)
    expect((await app.offsets())[0]).toBeLessThanOrEqual(100)
  })

  test('a page on its way out is not scrolled', async ({ page, serve }) => {
    const app = await open(page, serve, { transition: 'out-in' })
    await app.scroll(900, 300)
    await app.push('/b')
    await app.expectAt('/b', 'b')
    await app.expectOffsets(0, 0)
    expect(await page.evaluate('offsetsOnLeaving')).toEqual([900, 300])
    await page.goBack()
    await app.expectAt('/a', 'a')
    await app.expectOffsets(900, 300)
    expect(await page.evaluate('offsetsOnLeaving')).toEqual([0, 0])
  })
})

test('the wait for content is bounded', async ({ page, serve, skip }) => {
  skip(!page.clock, 'needs Playwright’s clock')
  await page.clock.install()
  const setup = { ...stacks[0], plugins: ['scrollRestoration'], holdsContent: true }
  await openApp(page, serve, { ...setup, at: '/a#%C3%A9tage' })
  await page.clock.runFor(6000)
  await page.evaluate('deliver()')
  await drawn(page)
  expect(await page.evaluate('[scrollY, document.body.scrollHeight > 5000]')).toEqual([0, true])
})
