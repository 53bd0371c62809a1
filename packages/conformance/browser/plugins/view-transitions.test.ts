import { describe, expect } from 'vitest'
import { stacks, test, urlOf } from '../harness'
import { openApp } from './open'

/** Notes, for each transition: its direction, and the page and offset of its two snapshots. */
function spy() {
  const start = document.startViewTransition.bind(document)
  const look = () => `${document.querySelector('h1').textContent}@${scrollY}`
  window.seen = []
  document.startViewTransition = (update) =>
    start(async () => {
      const before = look()
      await update()
      window.seen.push(`${document.documentElement.dataset.navigation}: ${before} > ${look()}`)
    })
}

const atRest = (page) => page.waitForSelector('html:not([data-navigation])')

const ALL = [
  'viewTransitions',
  'announcer',
  'scrollRestoration',
  'pageTitle',
  'pageCache',
  'prefetch',
  'chunkRecovery',
]

describe.each(stacks)('viewTransitions: $api on Vue $vue in $mode mode', (stack) => {
  test('each page swap is wrapped, with all other plugins on', async ({ page, serve }) => {
    await page.addInitScript(spy)
    const app = await openApp(page, serve, { ...stack, plugins: ALL })
    await page.fill('#search', 'kept')
    await app.replace('/a?words=kept')
    await app.push('/blocked')
    await page.evaluate('scrollTo(0, 800)')
    await app.follow('near')
    await app.expectAt('/near', 'near 1')
    await atRest(page)
    await page.goBack()
    await app.expectAt('/a?words=kept', 'a')
    await atRest(page)
    expect(await page.inputValue('#search')).toBe('kept')
    expect(await page.evaluate('[document.title, document.activeElement.id]')).toEqual([
      'Page A',
      'a',
    ])
    await app.replace('/b')
    await atRest(page)
    expect(await page.evaluate('seen')).toEqual([
      'forward: a@800 > near 1@0',
      'back: near 1@0 > a@800',
      'replace: a@800 > b@0',
    ])
  })

  test('the last of several quick navigations wins; reduced motion has none', async ({
    page,
    serve,
  }) => {
    await page.addInitScript(spy)
    const app = await openApp(page, serve, { ...stack, plugins: ['viewTransitions'] })
    await page.evaluate(async () => {
      for (const to of ['/b/1', '/a', '/near', '/b/2']) {
        void router.push(to)
        await new Promise((resume) => setTimeout(resume))
      }
    })
    await app.expectAt('/b/2', 'b')
    await atRest(page)

    await page.emulateMedia({ reducedMotion: 'reduce' })
    await page.evaluate('seen = []')
    await app.push('/a')
    await app.expectAt('/a', 'a')
    expect(await page.evaluate('seen')).toEqual([])
  })
})

describe.each(stacks)(
  'viewTransitions that cannot run: $api on Vue $vue in $mode mode',
  (stack) => {
    const plugins = ['viewTransitions']

    test('a swipe has none, and the moves after it have theirs', async ({ page, serve }) => {
      await page.addInitScript(spy)
      await page.addInitScript(() => {
        const get = () => !!window.isSwiping
        Object.defineProperty(PopStateEvent.prototype, 'hasUAVisualTransition', { get })
      })
      const app = await openApp(page, serve, { ...stack, plugins })
      async function travel(code, ...place) {
        await page.evaluate(code)
        await app.expectAt(...place)
        await atRest(page)
      }
      await travel('void router.push("/b")', '/b', 'b')
      await travel('isSwiping = true; history.back()', '/a', 'a')
      await travel('isSwiping = false; history.forward()', '/b', 'b')
      // A plain anchor changes the page in hash mode only.
      if (stack.mode === 'hash') await travel('location.hash = "/a"', '/a', 'a')
      else await travel('plain.click()', '/b#two', 'b')
      const pages = (await page.evaluate('seen')).map((line) => line.replace(/@\d+/g, ''))
      const byAnchor = stack.mode === 'hash' ? ['forward: b > a'] : []
      expect(pages).toEqual(['forward: a > b', 'forward: a > b', ...byAnchor])
    })

    test('in a hidden iframe, navigations arrive', async ({ page, serve }) => {
      const { site } = await openApp(page, serve, { ...stack, plugins })
      const hidings = ['display: none', 'visibility: hidden', 'position: fixed; top: -9999px']
      // Browsers stop drawing an iframe that is out of sight only if its origin is another.
      const other = await serve(site.directory)
      for (const [style, from] of [[hidings[0], site], ...hidings.map((style) => [style, other])]) {
        const element = await page.evaluateHandle(
          async ([style, src]) => {
            const iframe = Object.assign(document.createElement('iframe'), { style, src })
            await new Promise((loaded) => (document.body.appendChild(iframe).onload = loaded))
            return iframe
          },
          [style, urlOf(from, stack.mode, '/a')],
        )
        const frame = await element.contentFrame()
        const state =
          '[document.querySelector("h1")?.textContent, document.documentElement.dataset.navigation]'
        await expect.poll(() => frame.evaluate(state)).toEqual(['a', undefined])
        await frame.evaluate('void router.push("/b")')
        await expect.poll(() => frame.evaluate(state), { message: style }).toEqual(['b', undefined])
      }
    })

    test('an out-in transition does not keep the page frozen', async ({ page, serve }) => {
      await page.addInitScript(() => {
        const start = document.startViewTransition.bind(document)
        document.startViewTransition = (update) => (window.transition = start(update))
      })
      const app = await openApp(page, serve, { ...stack, plugins, transition: 'out-in' })
      await app.follow('b')
      await app.expectAt('/b', 'b')
      // The browser's own limit, after seconds, gives a TimeoutError.
      const outcome = await page.evaluate(
        'transition.ready.then(() => "ran", (error) => error.name)',
      )
      expect(['ran', 'AbortError']).toContain(outcome)
    })
  },
)
