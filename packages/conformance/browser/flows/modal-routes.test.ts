import { describe, expect } from 'vitest'
import { drawn, test } from '../harness'
import { openFlows, variants } from './open'

const LIST = 'list /list?page=2'

describe.each(variants)('modalRoutes: $api on Vue $vue, beside $beside', (variant) => {
  const { hasAll } = variant

  async function open(page, serve, plugins) {
    const app = await openFlows(page, serve, variant, '/list?page=2', plugins)
    await page.evaluate('scrollTo(0, 700), log.length = 0')
    return {
      ...app,
      async expectClosed(opener) {
        await app.expectShown('/list?page=2', LIST)
        await app.expectFocus(opener)
        await drawn(page)
        expect(await page.evaluate('[scrollY, log]')).toEqual([700, []])
      },
      expectName: (name) => app.polled(() => document.querySelector('dialog').ariaLabel).toBe(name),
    }
  }

  test('a gallery, by keyboard alone', async ({ page, serve }) => {
    const app = await open(page, serve, ['modalRoutes'])
    const keys = async (...all) => {
      for (const key of all) await page.keyboard.press(key)
    }

    await keys('Tab', 'Tab', 'Tab', 'Enter')
    await app.expectShown('/photos/1', LIST, '[photo 1]')
    await app.expectFocus('next')
    await keys('Enter')
    await app.expectShown('/photos/2', LIST, '[photo 2]')
    await app.expectName('photo 2')
    if (hasAll) await app.expectSaid('Photo 2')
    await keys('Tab', 'Enter')
    await app.expectShown('/photos/2/notes', LIST, '[photo 2]')
    expect(await page.locator('dialog [aria-current]').allTextContents()).toEqual(['notes'])
    if (hasAll) expect(await app.violations()).toEqual([])

    // A blocker in the modal holds it open, though a browser closes a dialog at a second Escape.
    await keys('Tab', 'Tab', 'Tab', 'x', 'Escape')
    await page.waitForSelector('output')
    await keys('Escape')
    await app.press('stay')
    await app.expectShown('/photos/2/notes', LIST, '[photo 2]')
    await keys('Escape')
    await app.press('leave')
    await app.expectClosed('photo')
    if (hasAll) await app.expectSaid('List')

    await app.go(2)
    await app.expectShown('/photos/2', LIST, '[photo 2]')
    await app.press('done')
    await app.expectClosed('photo')

    // To an ordinary page, which takes the focus even if what opened the modal is still there.
    await app.press('latest')
    await app.expectShown('/photos/9', LIST, '[photo 9]')
    const stateFields = () => page.evaluate(() => Object.keys(history.state).sort())
    const modalFields = await stateFields()
    await app.press('author')
    await app.expectShown('/about', 'about')
    expect(await stateFields()).toEqual(modalFields)
    if (hasAll) await app.expectFocus('section')
    await app.go(-1)
    await app.expectShown('/photos/9', LIST, '[photo 9]')
    if (hasAll) await app.polled('scrollY').toBe(700)
    await keys('Escape')
    await app.expectShown('/list?page=2', LIST)
    if (hasAll) await app.expectFocus('section')

    // The position of the page behind means nothing to the full page.
    await app.go(1)
    await app.expectShown('/photos/9', LIST, '[photo 9]')
    await page.reload()
    await app.expectShown('/photos/9', 'photo 9')
    await drawn(page)
    if (hasAll) expect(await page.evaluate('scrollY')).toBe(0)
    await app.go(-1)
    await app.expectShown('/list?page=2', LIST)
    await app.go(1)
    await app.expectShown('/photos/9', LIST, '[photo 9]')

    // A reload forgets what was behind the earlier modals.
    await app.press('next')
    await app.expectShown('/photos/10', LIST, '[photo 10]')
    await page.reload()
    await app.expectShown('/photos/10', 'photo 10')
    await app.go(-1)
    await app.expectShown('/photos/9', 'photo 9')
  })

  test('loaders, their errors, and more modals than the history holds', async ({
    page,
    serve,
    excused,
  }) => {
    excused.push(/LOADER_FAILED/)
    const app = await open(page, serve, ['modalRoutes', 'loaders'])
    await app.press('item')
    await app.expectShown('/items/1', LIST, '[Kettle]')
    if (hasAll) await app.expectSaid('Kettle')
    await app.press('next')
    await app.expectShown('/items/2', LIST, '[loading]')
    await page.evaluate(() => item.fail(new Error('sold out')))
    await app.expectShown('/items/2', LIST, '[sold out]')
    await app.expectFocus('dialog')
    await app.press('retry')
    await page.evaluate(() => item.give('Teapot'))
    await app.expectShown('/items/2', LIST, '[Teapot]')
    await app.expectName('Teapot')
    await page.keyboard.press('Escape')
    await app.expectClosed('item')

    await app.push('/items/3')
    await app.expectShown('/items/3', LIST, '[loading]')
    await app.expectName('loading')
    await app.go(-1)
    await app.expectClosed('item')

    // The modal returns from the history once the page behind has its data again.
    await app.press('item')
    await app.expectShown('/items/1', LIST, '[Kettle]')
    await app.push('/about')
    await page.evaluate('log.length = 0, void (listGate = new Promise((go) => (window.go = go)))')
    await app.go(-1)
    await app.polled('log').toEqual(['list loaded'])
    await app.expectShown('/items/1', 'about')
    await page.evaluate('go()')
    await app.expectShown('/items/1', LIST, '[Kettle]')
    await page.keyboard.press('Escape')
    await app.expectShown('/list?page=2', LIST)
    expect(await page.evaluate('log')).toEqual(['list loaded', 'list mounted'])

    // Each of these would be a view transition.
    if (hasAll) return
    await page.getByText('item').focus()
    await page.evaluate(async () => {
      scrollTo(0, 700)
      log.length = 0
      for (let id = 1; id <= 55; id++) await router.push(`/photos/${id}`)
    })
    await page.keyboard.press('Escape')
    await app.expectClosed('item')
  })
})
