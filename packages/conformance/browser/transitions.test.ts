import { describe, expect } from 'vitest'
import { buildFixture, test, vueVersions } from './harness'

const setups = vueVersions.flatMap((vue) => ['plain', 'keyed'].map((view) => ({ vue, view })))

describe.each(setups)('an out-in transition around a $view cached view on Vue $vue', (setup) => {
  async function open(page, serve) {
    const site = await serve(await buildFixture('transitions', setup))
    await page.goto(`${site.url}?${setup.view}#/a`)
  }

  /** A page that still moves has a class. */
  const expectAtRest = (page, id) =>
    expect
      .poll(() => page.$$eval('input', (all) => all.map((one) => one.id + one.className)))
      .toEqual([id])

  test('one page leaves before the next enters, and keeps its state', async ({ page, serve }) => {
    await open(page, serve)
    await page.fill('#a', 'kept')
    await page.evaluate(`void router.push('/c')`)
    await expectAtRest(page, 'c')
    await page.goBack()
    await expectAtRest(page, 'a')

    expect(await page.evaluate('moves')).toEqual(['a leave', 'c enter', 'c leave', 'a enter'])
    expect(await page.inputValue('#a')).toBe('kept')
  })

  test('navigating in mid-transition ends on the last page', async ({ page, serve }) => {
    await open(page, serve)
    for (const [first, last] of ['bc', 'ab', 'ab', 'ca', 'ba']) {
      await page.evaluate(
        `router.push('/${first}').then(() => router.push('/${last}')).then(() => {})`,
      )
      await expectAtRest(page, last)
    }
  })
})
