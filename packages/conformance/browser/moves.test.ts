/** What each kind of move does to a real history, and what the router says of it. */
import { describe, expect } from 'vitest'
import { buildFixture, stacks, test, urlOf } from './harness'

const expectAt = (page, to) =>
  expect
    .poll(() => page.evaluate('app.look()'))
    .toEqual({ url: to, route: to, page: to.split(/[?#]/)[0] })
const push = (page, to) => page.evaluate(`app.router.push('${to}').then(() => {})`)
const expectMove = (page, move) =>
  expect.poll(() => page.evaluate('app.moves.at(-1)')).toMatchObject(move)

async function open(page, serve, stack, change = (url) => url) {
  const site = await serve(await buildFixture('history', { vue: stack.vue, production: true }))
  await page.addInitScript((setup) => (window.setup = setup), stack)
  await page.goto(change(urlOf(site, stack.mode, '/a')))
  await expectAt(page, '/a')
  return page.evaluate('history.state.position')
}

describe.each(stacks)('$api on Vue $vue in $mode mode', (stack) => {
  test('a redirect during back or forward replaces that entry', async ({ page, serve }) => {
    const first = await open(page, serve, stack)
    const redirects = [
      [`next('/c')`, '/c'],
      [`next('/lazy/1')`, '/lazy/1'],
      [`next('/moved')`, '/c'],
      [`app.router.push('/c')`, '/c'],
    ]
    for (const [redirect, target] of redirects) {
      await page.evaluate('app.decide = (_where, next) => next()')
      await push(page, '/b')
      await push(page, '/c')
      await page.evaluate(`app.decide = (_, next, to) => to?.path === '/b' ? ${redirect} : next()`)
      await page.goBack()
      await expectMove(page, { type: 'pop', delta: -1, entry: first + 1, isNewEntry: false })
      await expectAt(page, target)
      await page.goForward()
      await expectMove(page, { type: 'pop', delta: 1, entry: first + 2 })
      await expectAt(page, '/c')
      await page.goBack()
      await expectAt(page, target)
      await page.goBack()
      await expectAt(page, '/a')
    }

    await page.evaluate(`app.decide = (_, next, to) => next(to.path === '/c' ? '/b' : undefined)`)
    await page.goForward()
    await expectAt(page, '/b')
    await page.evaluate('app.decide = (_where, next) => next()')
    await page.goForward()
    await expectAt(page, '/c')
  })

  test('the facts of loads, reloads, plain anchors and edited hashes', async ({ page, serve }) => {
    const first = await open(page, serve, stack)
    const [one, two] = stack.mode === 'hash' ? ['#/b', '#/c'] : ['#one', '#two']
    await expectMove(page, { type: 'initial', delta: 0, entry: first, isNewEntry: true })

    // After the first, each replaces the entry ahead, so `history.length` gives nothing away.
    for (const act of [`app.followAnchor('${one}')`, `location.hash = '${two}'`]) {
      await page.evaluate(act)
      await expectMove(page, { type: 'pop', delta: 1, entry: first + 1, isNewEntry: true })
      await page.goBack()
      await expectMove(page, { type: 'pop', delta: -1, entry: first, isNewEntry: false })
    }
    await page.reload()
    await expectMove(page, { type: 'initial', delta: 0, entry: first, isNewEntry: false })
    await page.evaluate(`app.followAnchor('${one}')`)
    await expectMove(page, { type: 'pop', delta: 1, entry: first + 1, isNewEntry: true })

    // The anchor of the current URL adds no entry.
    await page.evaluate(`app.followAnchor('${one}')`)
    await push(page, '/lazy/1')
    await expectMove(page, { type: 'push', delta: 0, entry: first + 2, isNewEntry: true })
    await page.evaluate('history.go(-2)')
    await expectMove(page, { type: 'pop', delta: -2, entry: first, isNewEntry: false })
  })

  test('a URL with credentials changes like any other', async ({ page, serve }) => {
    await open(page, serve, stack, (url) => url.replace('//', '//user:secret@'))
    await push(page, '/b')
    await expectAt(page, '/b')
    await page.goBack()
    await expectAt(page, '/a')
  })
})

describe('a write that the browser will never take', () => {
  const stack = { vue: '3', api: 'modern', mode: 'history' }
  const attempt = (page, method, location) =>
    page.evaluate(`app.router.${method}(${location}).catch((error) => error.code)`)

  test('state with a proxy, as a reactive object is, changes nothing', async ({ page, serve }) => {
    await open(page, serve, stack)
    await push(page, '/c')
    await page.goBack()
    await expectAt(page, '/a')
    const look = () => page.evaluate('[history.length, history.state]')
    const before = await look()
    const location = `{ path: '/b', state: { user: new Proxy({}, {}) } }`
    for (const method of ['push', 'replace']) {
      expect(await attempt(page, method, location)).toBe('BAD_STATE')
      await expectAt(page, '/a')
      expect(await look()).toEqual(before)
    }

    // Writes wait while a refused move is being undone.
    const code = await page.evaluate(`new Promise((done) => {
      app.decide = (_where, next) => next(false)
      const remove = app.router.afterEach(() => {
        remove()
        app.decide = (_where, next) => next()
        app.router.push(${location}).then(done, (error) => done(error.code))
      })
      history.forward()
    })`)
    expect(code).toBe('BAD_STATE')
    await expectAt(page, '/a')
    expect(await look()).toEqual(before)
  })

  test('a page that may not change its path gets an error', async ({ page, serve }) => {
    await open(page, serve, stack)
    await page.evaluate(`
      const script = '<script type="module" src="' + document.scripts[0].src + '"></script>'
      const html = '<div id="app"></div><script>setup = parent.setup</script>' + script
      document.body.append(Object.assign(document.createElement('iframe'), { srcdoc: html }))`)
    await expect.poll(() => page.evaluate('frames[0]?.app?.errors')).toEqual(['URL_REFUSED'])
  })
})

test.for(['classic', 'modern'])(
  'hash links stay on the page under a <base href>: %s',
  async (api, { page, serve }) => {
    await page.addInitScript(() => {
      new MutationObserver((_changes, observer) => {
        if (!document.head) return
        document.head.append(Object.assign(document.createElement('base'), { href: '/' }))
        observer.disconnect()
      }).observe(document, { childList: true, subtree: true })
    })
    await open(page, serve, { vue: '3', api, mode: 'hash' }, (url) => url.replace('#', 'sub/#'))
    expect(await page.evaluate(`document.links[0].getAttribute('href')`)).toBe('/sub/#/b')
  },
)

// What Chromium does when a second traversal ends on the same entry. Only a race brings it about.
test.for(stacks.filter(({ mode }) => mode === 'hash'))(
  'a hash that changes with no popstate is followed: $api',
  async (stack, { page, serve }) => {
    await open(page, serve, stack)
    await push(page, '/b')
    await page.evaluate(() => {
      const oldURL = location.href
      history.replaceState(history.state, '', '#/c')
      dispatchEvent(new HashChangeEvent('hashchange', { oldURL, newURL: location.href }))
    })
    await expectAt(page, '/c')
  },
)
