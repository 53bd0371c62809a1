import { describe, expect } from 'vitest'
import { buildFixture, drawn, setups, someSetups, test, urlOf } from './harness'

const position = (page) => page.evaluate(() => [scrollX, scrollY])
const expectPosition = (page, x, y) => expect.poll(() => position(page)).toEqual([x, y])
const lastCall = (page) => page.evaluate(() => window.calls.at(-1))
const push = (page, to) => page.evaluate((to) => window.router.push(to).then(() => {}), to)
const answer = (page, value) => page.evaluate((value) => void (window.behave = () => value), value)

async function scrollTo(page, x, y) {
  await page.evaluate(([x, y]) => window.scrollTo(x, y), [x, y])
  await drawn(page)
}

async function openFixture(page, serve, { vue, mode }, path) {
  const site = await serve(await buildFixture('scroll', { vue }))
  await page.goto(urlOf(site, mode, path))
  await page.waitForSelector('main p')
  await drawn(page)
}

describe.each(setups)('saved positions on Vue $vue in $mode mode', (setup) => {
  test('back and forward get the position each entry was left at', async ({ page, serve }) => {
    await openFixture(page, serve, setup, '/tall/1')
    await scrollTo(page, 40, 900)
    await push(page, '/tall/2')
    await expectPosition(page, 0, 0)
    expect(await lastCall(page)).toEqual({ to: '/tall/2', from: '/tall/1', saved: null })

    await scrollTo(page, 0, 2200)
    await page.goBack()
    await expectPosition(page, 40, 900)
    expect(await lastCall(page)).toEqual({
      to: '/tall/1',
      from: '/tall/2',
      saved: { x: 40, y: 900 },
    })
    await page.goForward()
    await expectPosition(page, 0, 2200)

    // The position belongs to the entry, not to the URL.
    await push(page, '/tall/1')
    await expectPosition(page, 0, 0)
    await page.goBack()
    await expectPosition(page, 0, 2200)
    await page.goBack()
    await expectPosition(page, 40, 900)
  })
})

describe.each(['classic', 'modern'])('plain anchors with the %s API', (api) => {
  test('a new entry has no saved position, and the one left keeps its own', async ({
    page,
    serve,
  }) => {
    await page.addInitScript((api) => (window.api = api), api)
    await openFixture(page, serve, { vue: '3', mode: 'history' }, '/tall/1')
    await page.evaluate('behave = (_to, _from, saved) => saved')
    const first = await page.evaluate('history.state.position')
    await scrollTo(page, 0, 400)

    // The second time, the new entry takes the place of the first one's.
    for (let time = 0; time < 2; time++) {
      await page.evaluate(`Object.assign(document.createElement('a'), { href: '#1st' }).click()`)
      await expect.poll(() => lastCall(page)).toMatchObject({ to: '/tall/1#1st', saved: null })
      await expectPosition(page, 0, 2000)
      expect(await page.evaluate('history.state.position')).toBe(first + 1)
      await scrollTo(page, 0, 2600)
      await page.goBack()
      await expectPosition(page, 0, 400)
    }
    await page.goForward()
    await expectPosition(page, 0, 2600)
  })
})

describe.each(someSetups)('scrollBehavior on Vue $vue in $mode mode', (setup) => {
  test('it scrolls once the new page has its height', async ({ page, serve }) => {
    await openFixture(page, serve, setup, '/tall/1')
    await scrollTo(page, 0, 3000)
    await push(page, '/short')
    await expectPosition(page, 0, 0)
    await page.goBack()
    await expectPosition(page, 0, 3000)

    await push(page, '/short')
    await answer(page, { selector: '.low' })
    await push(page, '/lazy')
    await expectPosition(page, 0, 3000)
  })

  test('coordinates, selectors and offsets', async ({ page, serve }) => {
    await openFixture(page, serve, setup, '/tall/0')
    const cases = [
      [{ x: 25, y: 640 }, 25, 640],
      [{ selector: '#middle' }, 300, 1500],
      [{ selector: '#middle', offset: { x: 100, y: 60 } }, 200, 1440],
      [{ selector: 'main .low', offset: { y: 80 } }, 0, 2920],
      // Not valid CSS, but what `{ selector: to.hash }` gives for such an id.
      [{ selector: '#1st' }, 0, 2000],
      [{ selector: '#middle', behavior: 'smooth' }, 300, 1500],
    ]
    for (const [index, [target, x, y]] of cases.entries()) {
      await answer(page, target)
      await push(page, `/tall/${index + 1}`)
      await expectPosition(page, x, y)
    }
  })

  test('a promise is waited for', async ({ page, serve }) => {
    await openFixture(page, serve, setup, '/tall/1')
    await scrollTo(page, 0, 500)
    await page.evaluate(() => {
      window.behave = () => new Promise((resolve) => (window.release = resolve))
    })
    await push(page, '/tall/2')
    await page.waitForFunction(() => !!window.release)
    await drawn(page)
    expect(await position(page)).toEqual([0, 500])

    await page.evaluate(() => window.release({ selector: '#middle', offset: { y: 100 } }))
    await expectPosition(page, 300, 1400)
  })

  test('a falsy answer or an aborted navigation scrolls nothing', async ({ page, serve }) => {
    await openFixture(page, serve, setup, '/tall/1')
    await scrollTo(page, 0, 500)
    await page.evaluate(() => window.router.push('/blocked').catch(() => {}))
    await answer(page, false)
    await push(page, '/tall/2')
    await expect.poll(() => lastCall(page)).toMatchObject({ to: '/tall/2' })
    await drawn(page)

    expect(await position(page)).toEqual([0, 500])
    expect(await page.evaluate(() => window.calls.map(({ to }) => to))).not.toContain('/blocked')
  })
})
