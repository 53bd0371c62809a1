import { describe, expect } from 'vitest'
import { stacks, test } from '../harness'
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
  const atRest = (page) => page.waitForSelector('html:not([data-navigation])')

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
