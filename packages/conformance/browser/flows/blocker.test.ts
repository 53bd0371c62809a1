import { describe, expect } from 'vitest'
import { test } from '../harness'
import { openFlows, variants } from './open'

/** Asks the browser itself, so that it counts listeners however they were added. */
async function unloadListeners(page) {
  const session = await page.context().newCDPSession(page)
  const { objectId } = (await session.send('Runtime.evaluate', { expression: 'window' })).result
  const { listeners } = await session.send('DOMDebugger.getEventListeners', { objectId })
  await session.detach()
  return listeners.filter(({ type }) => type === 'beforeunload').length
}

describe.each(variants)('useBlocker: $api on Vue $vue, beside $beside', (variant) => {
  test('holds every way out of a form, and only while it must', async ({ page, serve }) => {
    const app = await openFlows(page, serve, variant, '/about')
    const expectAsked = (...questions) =>
      expect.poll(() => page.locator('output').allTextContents()).toEqual(questions)
    const entries = () =>
      page.evaluate(() => [navigation.currentEntry.index, navigation.entries().map((at) => at.url)])

    await app.push('/edit/1')
    await app.push('/list')
    await app.go(-1)
    await app.expectShown('/edit/1', 'edit')
    expect(await unloadListeners(page)).toBe(0)
    await page.getByLabel('first').fill('a')
    expect(await unloadListeners(page)).toBe(1)

    // Back, forward, a link, other params, and a second navigation while the question is open.
    const before = await entries()
    for (const ways of [
      [[-1, '/about']],
      [[1, '/list']],
      [['/edit/2', '/edit/2']],
      [
        [-1, '/about'],
        ['/list', '/list'],
      ],
      [
        ['/moved', '/about'],
        [1, '/list'],
      ],
      [
        [1, '/list'],
        [-2, '/about'],
      ],
    ]) {
      for (const [way, target] of ways) {
        await (typeof way === 'number' ? app.go(way) : app.start(way))
        await expectAsked(`first ${target}`)
      }
      await app.press('stay')
      await expectAsked()
      await app.expectShown('/edit/1', 'edit')
      await expect.poll(entries).toEqual(before)
    }

    // The browser asks before the tab goes.
    const dialog = page.waitForEvent('dialog')
    await page.evaluate(() => void setTimeout(() => location.reload()))
    expect((await dialog).type()).toBe('beforeunload')
    await (await dialog).dismiss()

    await app.replace('/edit/1?tab=2')
    await app.expectShown('/edit/1?tab=2', 'edit')

    // Two blockers are asked in turn, and a refusal takes back the consent of the first.
    await page.getByLabel('second').fill('b')
    for (const answer of ['stay', 'leave']) {
      await app.start('/guarded')
      await expectAsked('first /guarded')
      await app.press('leave')
      await expectAsked('second /guarded')
      await app.press(answer)
    }
    await app.expectShown('/list', 'list /list')
    expect(await unloadListeners(page)).toBe(0)

    // A cached page is silent until it is active again.
    await app.push('/draft')
    await page.getByLabel('draft').fill('c')
    await app.go(-1)
    await expectAsked('draft /list')
    await app.press('leave')
    await app.expectShown('/list', 'list /list')
    expect(await unloadListeners(page)).toBe(0)
    await app.push('/about')
    await app.push('/draft')
    expect(await unloadListeners(page)).toBe(1)
    await app.follow('about')
    await expectAsked('draft /about')

    // Nobody could answer for a component that has gone.
    await page.evaluate('hasFields.value = false')
    await app.expectShown('/about', 'about')
    expect(await unloadListeners(page)).toBe(0)
  })
})
