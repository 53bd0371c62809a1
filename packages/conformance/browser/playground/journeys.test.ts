import { beforeAll, describe, expect } from 'vitest'
import { buildPlayground, setups, test } from '../harness'
import { HOME, Visit, withApi } from './visit'

describe.each(setups)('the playground on Vue $vue in $mode mode', ({ vue, mode }) => {
  let directory
  beforeAll(async () => {
    directory = await buildPlayground({ vue })
  })

  // Hash mode must do without the server's help.
  const open = async (page, serve, path) =>
    new Visit(page, await serve(directory, withApi({ fallback: mode === 'history' })), mode).open(
      path,
    )

  test('tabs, nested views and titles follow back, forward and reload', async ({ page, serve }) => {
    const app = await open(page, serve, '/')
    const activeTabs = () =>
      app.navigation('Main').locator('[aria-current]:has(.filled)').allInnerTexts()
    await app.expectAt('/home/news', HOME)
    expect(await page.innerText('header')).toContain(`Vue ${vue}.`)
    expect(await activeTabs()).toEqual(['Home'])

    await app.follow('Messages')
    await app.expectAt('/home/messages', HOME)
    expect(await page.innerText('main')).toContain('Signal box')
    expect(await page.innerText('main .active[aria-current=page]')).toBe('Messages')
    expect(await page.title()).toBe('Messages · Switchyard')
    expect(await app.logged(0)).toEqual([
      '/home/messages',
      'done',
      'beforeRouteLeave NewsList',
      'beforeEach router',
      'beforeRouteUpdate HomePage',
      'beforeRouteEnter MessageList',
      'beforeResolve router',
      'afterEach router',
    ])

    const chunk = page.waitForRequest(/CartPage.*\.js$/)
    await app.follow('Cart', 'Main')
    await chunk
    await app.expectAt('/cart', 'Cart')
    expect(await activeTabs()).toEqual(['Cart'])

    await page.goBack()
    await app.expectAt('/home/messages', HOME)
    await page.reload()
    await app.expectAt('/home/messages', HOME)
    await page.goForward()
    await app.expectAt('/cart', 'Cart')
    expect(await page.title()).toBe('Cart · Switchyard')
    await page.goBack()
    await app.expectAt('/home/messages', HOME)
    await page.goBack()
    await app.expectAt('/home/news', HOME)
    expect(await activeTabs()).toEqual(['Home'])

    // The redirect at the start added no entry, so one more step leaves the app.
    await page.goBack()
    expect(page.url()).toBe('about:blank')
  })

  test('the list keeps its filter, and params and query feed the detail', async ({
    page,
    serve,
  }) => {
    const app = await open(page, serve, '/category')
    await app.follow('Wagons', 'Categories')
    await app.expectAt('/category/wagons', 'Wagons')
    await page.getByLabel('Search models').fill('wagon')
    await app.expectAt('/category/wagons?q=wagon', 'Wagons')
    await expect.poll(() => page.locator('main h2').allInnerTexts()).toEqual(['Tank wagon'])

    await app.follow('Tank wagon')
    await app.expectAt('/category/wagons/8', 'Tank wagon')
    await app.follow('blue', 'Livery')
    await app.expectAt('/category/wagons/8?livery=blue', 'Tank wagon')
    expect(await app.navigation('Livery').locator('.active').allInnerTexts()).toEqual(['Blue'])
    expect(JSON.parse(await app.field('params'))).toEqual({ category: 'wagons', id: '8' })
    expect(await app.navigation('Categories').locator('.active').allInnerTexts()).toEqual([
      'Wagons',
    ])

    await page.goBack()
    await app.expectAt('/category/wagons?q=wagon', 'Wagons')
    expect(await page.getByLabel('Search models').inputValue()).toBe('wagon')

    await page.goForward()
    await app.expectAt('/category/wagons/8?livery=blue', 'Tank wagon')
    await page.reload()
    await app.press('Add to cart')
    expect(await page.title()).toBe('Tank wagon · Switchyard')
    await app.follow('Cart', 'Main')
    await app.expectAt('/cart', 'Cart')
    expect(await page.innerText('main')).toContain('$31, blue')
    expect(await app.navigation('Categories').count()).toBe(0)
  })

  test('the login guard redirects, then lets a member through', async ({ page, serve }) => {
    const app = await open(page, serve, '/cart')
    await app.follow('Profile', 'Main')
    await app.expectAt('/login?redirect=/profile', 'Sign in')
    expect(await app.logged(1)).toEqual([
      '/profile',
      'redirected',
      'beforeRouteLeave CartPage',
      'beforeEach router',
      'beforeEnter requireLogin',
    ])

    await app.signIn()
    await app.expectAt('/profile', 'Welcome aboard, Tester')
    await page.reload()
    await app.expectAt('/profile', 'Welcome aboard, Tester')
    await page.goBack()
    await app.expectAt('/cart', 'Cart')
    await page.goForward()
    await app.press('Sign out')
    await app.expectAt('/home/news', HOME)
    await page.goBack()
    await app.expectAt('/login?redirect=/profile', 'Sign in')
  })

  test('the form asks before a link or Back leaves it', async ({ page, serve }) => {
    const app = await open(page, serve, '/profile')
    await app.signIn()
    await app.follow('Edit address')
    await page.getByLabel('Street').fill('1 Station Road')

    await app.follow('Cart', 'Main')
    await expect.poll(() => app.logged(0)).toEqual(['/cart', 'running', 'useBlocker AddressPage'])
    await app.press('Keep editing')
    await expect.poll(() => app.logged(0)).toContain('aborted')
    await app.expectAt('/profile/address', 'Delivery address')

    await page.goBack()
    await app.press('Keep editing')
    await app.expectAt('/profile/address', 'Delivery address')
    expect(await page.getByLabel('Street').inputValue()).toBe('1 Station Road')

    // The refused Back left the history as it was, so it works a second time and Forward returns.
    await page.goBack()
    await app.press('Discard')
    await app.expectAt('/profile', 'Welcome aboard, Tester')
    await page.goForward()
    await app.expectAt('/profile/address', 'Delivery address')
    expect(await page.getByLabel('Street').inputValue()).toBe('')

    await page.getByLabel('Street').fill('2 Depot Lane')
    await page.getByLabel('Town').fill('Junction')
    await app.press('Save')
    await app.expectAt('/profile', 'Welcome aboard, Tester')
    expect(await page.innerText('main')).toContain('2 Depot Lane, Junction')
  })

  test('typed URLs reach the 404 page and an alias', async ({ page, serve }) => {
    const app = await open(page, serve, '/no/such/page?x=1')
    await app.expectAt('/no/such/page?x=1', 'End of the line')
    expect(await page.title()).toBe('Not found · Switchyard')

    await app.open('/basket')
    await app.expectAt('/basket', 'Cart')
    await page.goBack()
    await app.follow('Return to the station')
    await app.expectAt('/home/news', HOME)
  })
})
