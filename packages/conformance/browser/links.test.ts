import { beforeAll, describe, expect } from 'vitest'
import { buildFixture, someSetups, test, urlOf } from './harness'

describe.each(someSetups)('links on Vue $vue in $mode mode', ({ vue, mode }) => {
  let directory
  beforeAll(async () => {
    directory = await buildFixture('links', { vue })
  })

  test('a plain click or Enter navigates without loading the document', async ({ page, serve }) => {
    const site = await serve(directory)
    await page.goto(urlOf(site, mode, '/start'))
    await page.evaluate(() => (window.sameDocument = true))

    for (const follow of [() => page.click('#plain'), () => page.press('#custom', 'Enter')]) {
      await follow()
      await expect.poll(() => page.textContent('h1')).toBe('next')
      await expect.poll(() => page.url()).toBe(urlOf(site, mode, '/next'))
      await page.goBack()
      await expect.poll(() => page.textContent('h1')).toBe('start')
    }
    expect(await page.evaluate(() => window.sameDocument)).toBe(true)
  })

  test('the browser opens the link in another tab, and this one stays', async ({ page, serve }) => {
    const site = await serve(directory)
    await page.goto(urlOf(site, mode, '/start'))

    for (const [link, how] of [
      ['#plain', { modifiers: ['ControlOrMeta'] }],
      ['#custom', { button: 'middle' }],
      ['#blank', {}],
    ]) {
      const [tab] = await Promise.all([page.context().waitForEvent('page'), page.click(link, how)])
      expect(await tab.textContent('h1')).toBe('next')
      expect(tab.url()).toBe(urlOf(site, mode, '/next'))
      await tab.close()
      expect(await page.textContent('h1')).toBe('start')
      expect(page.url()).toBe(urlOf(site, mode, '/start'))
    }
  })

  test('no click with a modifier key is taken over', async ({ page, serve }) => {
    await page.goto(urlOf(await serve(directory), mode, '/start'))
    await page.evaluate(() => {
      window.taken = []
      // What the browser does next differs by platform (a window, a download), so stop it here.
      addEventListener('click', (event) => {
        window.taken.push(event.defaultPrevented)
        event.preventDefault()
      })
    })

    for (const link of ['#plain', '#custom']) {
      for (const key of ['Shift', 'Alt', 'Meta', 'ControlOrMeta']) {
        await page.click(link, { modifiers: [key] })
      }
    }
    expect(await page.textContent('h1')).toBe('start')
    await page.click('#plain')
    expect(await page.evaluate(() => window.taken)).toEqual([...Array(8).fill(false), true])
  })
})
