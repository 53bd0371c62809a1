import { describe, expect } from 'vitest'
import { buildFixture, stacks, test } from '../harness'
import { openApp } from './open'

const state = (page) =>
  page.evaluate(() => ({
    heading: document.querySelector('h1').textContent,
    scrollY,
    focus: document.activeElement.id,
    said: document.querySelector('[aria-live]').textContent,
    transitions: window.transitions,
  }))

function countTransitions() {
  const start = document.startViewTransition.bind(document)
  const heading = () => document.querySelector('h1').textContent
  window.transitions = []
  document.startViewTransition = (update) => {
    window.transitions.push(`from ${heading()}`)
    return start(update)
  }
}

const MISSING_CHUNK = [/Failed to fetch dynamically imported module/, /Failed to load resource/]

describe.each(stacks)('loaders and other plugins: $api on Vue $vue in $mode mode', (stack) => {
  test('scrolling, focus and the view transition wait for the page', async ({ page, serve }) => {
    await page.addInitScript(countTransitions)
    const plugins = ['scrollRestoration', 'announcer', 'pageTitle', 'viewTransitions', 'pageCache']
    const app = await openApp(page, serve, { ...stack, plugins: [...plugins, 'loaders'] })
    await page.evaluate('scrollTo(0, 900)')
    await app.push('/data')
    const waiting = { heading: 'pending', scrollY: 900, focus: '', said: '', transitions: [] }
    expect(await state(page)).toEqual(waiting)
    await page.evaluate('giveData()')
    await expect
      .poll(() => state(page))
      .toEqual({
        heading: 'data',
        scrollY: 0,
        focus: 'data',
        said: 'Data',
        transitions: ['from pending'],
      })
  })

  test('so does scrollBehavior', async ({ page, serve }) => {
    const app = await openApp(page, serve, { ...stack, plugins: ['loaders'] })
    await page.evaluate('router.options.scrollBehavior = () => ({ top: 40, y: 40 })')
    await page.evaluate('scrollTo(0, 900)')
    await app.push('/data')
    expect(await page.evaluate('scrollY')).toBe(900)
    await page.evaluate('giveData()')
    await expect.poll(() => page.evaluate('scrollY')).toBe(40)
  })

  test('prefetch runs the loaders that allow it, once', async ({ page, serve }) => {
    const app = await openApp(page, serve, { ...stack, plugins: ['prefetch', 'loaders'] })
    await page.getByRole('link', { name: 'near' }).hover()
    await expect.poll(() => page.evaluate('loaded')).toEqual(['early'])
    await app.follow('near')
    await app.expectAt('/near', 'near 1')
    expect(await page.evaluate('loaded')).toEqual(['early', 'guarded'])
  })

  test('chunkRecovery has its try before the error view', async ({ page, serve, excused }) => {
    excused.push(...MISSING_CHUNK)
    const app = await openApp(page, serve, { ...stack, plugins: ['loaders', 'chunkRecovery'] })
    app.site.directory = await buildFixture('plugins', { vue: stack.vue, release: 2 })
    await app.follow('near')
    await app.expectAt('/near', 'near 2')
  })

  test('the error view shows if the chunk stays missing', async ({ page, serve, excused }) => {
    excused.push(...MISSING_CHUNK)
    const app = await openApp(page, serve, { ...stack, plugins: ['chunkRecovery', 'loaders'] })
    let documents = 0
    page.on('load', () => documents++)
    await page.route('**/near-*.js', (route) => route.fulfill({ status: 404 }))
    await app.follow('near')
    await app.expectAt('/near', 'error')
    await app.push('/a')
    await app.follow('near')
    await app.expectAt('/near', 'error')
    expect(documents).toBe(1)
  })
})
