import axe from 'axe-core'
import { expect } from 'vitest'
import { buildPlayground, test } from '../harness'
import { HOME, Visit, withApi } from './visit'

const pages = [
  ['/home/news', HOME],
  ['/home/messages', HOME],
  ['/category', 'All models'],
  ['/category/engines/1', 'Tank engine'],
  ['/category/engines/99', 'No such model'],
  ['/cart', 'Cart'],
  ['/trains', 'Departures'],
  ['/trains/101', '06:00 to Harbour'],
  ['/orders/1041', 'Order 1041'],
  ['/orders', 'Orders'],
  ['/nowhere', 'End of the line'],
  ['/login', 'Sign in'],
]

test.for([
  { vue: '3', width: 1280 },
  { vue: '2.7', width: 375 },
] as const)(
  'axe-core finds no violation on Vue $vue, $width pixels wide',
  async ({ vue, width }, { page, serve, excused }) => {
    excused.push(/status of (404|503)/, /LOADER_FAILED/)
    // Contrast cannot be judged in the middle of a fade.
    await page.emulateMedia({ reducedMotion: 'reduce' })
    await page.setViewportSize({ width, height: 720 })
    const app = await new Visit(
      page,
      await serve(await buildPlayground({ vue }), withApi()),
      'hash',
    ).open('/quick-view/1')
    await page.evaluate(axe.source)
    const found = []
    async function audit(state) {
      await page.locator('[aria-busy=true]').waitFor({ state: 'detached' })
      const { violations } = await page.evaluate(() =>
        window.axe.run({ resultTypes: ['violations'] }),
      )
      const overflow = await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)
      if (overflow > 0) found.push(`${state}: ${overflow} pixels too wide`)
      for (const { id, nodes } of violations) {
        found.push(...nodes.map(({ html }) => `${state}: ${id}: ${html}`))
      }
    }

    await app.expectAt('/quick-view/1', 'Tank engine')
    await audit('the quick view as a page')

    await app.open('/category')
    await page.getByLabel('failing').check()
    await app.follow('Tank engine')
    await app.expectAt('/category/engines/1', 'That did not load')
    await audit('the error view')
    await page.getByLabel('quick').check()

    await app.open('/category')
    await app.follow('Quick view of model 2')
    await page.getByRole('dialog', { name: 'Yard shunter' }).waitFor()
    await audit('the quick view')

    for (const [path, heading] of pages) {
      await app.open(path)
      await app.expectAt(path, heading)
      await audit(path)
      if (heading === 'Tank engine') await app.press('Add to cart')
    }
    await app.signIn()
    await app.expectAt('/profile', 'Welcome aboard, Tester')
    await audit('/profile')
    await app.follow('Edit address')
    await page.getByLabel('Street').fill('1 Station Road')
    await audit('/profile/address')
    await app.follow('Cart', 'Main')
    await page.getByRole('dialog').waitFor()
    await audit('the dialog')
    expect(found).toEqual([])
  },
)
