import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { describe, expect, inject } from 'vitest'
import { buildFixture, stacks, test, urlOf } from './harness'

const expectAt = (page, to, options) =>
  expect
    .poll(() => page.evaluate('app.look()'), options)
    .toEqual({ url: to, route: to, page: to.split('?')[0] })

describe.each(stacks)('a real history: $api on Vue $vue in $mode mode', (stack) => {
  async function open(page, serve, ...pushes) {
    const site = await serve(await buildFixture('history', { vue: stack.vue, production: true }))
    await page.addInitScript((setup) => (window.setup = setup), stack)
    await page.goto(urlOf(site, stack.mode, '/a'))
    await expectAt(page, '/a')
    for (const to of pushes) await page.evaluate(`app.router.push('${to}').then(() => {})`)
    return site
  }

  async function go(page, delta, to) {
    await page.evaluate(`history.go(${delta})`)
    await expectAt(page, to)
  }

  /** Travels while a guard refuses, and waits for the journey there and back. */
  async function goRefused(page, delta) {
    await page.evaluate(async (delta) => {
      const { decide } = app
      let pops = 0
      app.decide = (_where, next) => next(false)
      await new Promise((done) => {
        addEventListener('popstate', () => ++pops === 2 && done())
        history.go(delta)
      })
      app.decide = decide
    }, delta)
  }

  test('a refused move leaves the entries as they were, also after a reload', async ({
    page,
    serve,
  }) => {
    await open(page, serve, '/b', '/c')
    await go(page, -2, '/a')
    await goRefused(page, 1)
    await expectAt(page, '/a')
    expect(await page.evaluate('app.router.canGoBack')).toBe(false)
    await go(page, 2, '/c')
    await page.reload()
    await expectAt(page, '/c')
    expect(await page.evaluate('app.router.canGoBack')).toBe(true)
    await goRefused(page, -2)
    await expectAt(page, '/c')
    await go(page, -1, '/b')
  })

  test('what other code writes to the history is kept', async ({ page, serve }) => {
    const site = await open(page, serve)
    await page.evaluate(
      `history.replaceState(null, '', '${urlOf(site, stack.mode, '/a?search=cha')}')`,
    )
    await page.evaluate(`history.pushState({ key: 'x' }, '', '${urlOf(site, stack.mode, '/b')}')`)
    await page.evaluate(`app.router.push('/c').then(() => {})`)
    await go(page, -1, '/b')
    expect(await page.evaluate('history.state.key')).toBe('x')
    await go(page, -1, '/a?search=cha')
  })

  // Each run sits out the browser's ten seconds, and the writer is the same for all.
  test.runIf(stack === stacks[+(inject('engine') === 'firefox')])(
    'a slider outruns the browser’s limit, and its last URL is written',
    async ({ page, serve, excused }) => {
      excused.push(/Throttling|Too many calls/)
      await open(page, serve)
      const behind = await page.evaluate(async () => {
        window.isSameDocument = true
        for (let value = 1; value <= 1500; value++) await app.router.replace({ query: { value } })
        return app.look().url
      })
      expect(behind).not.toBe('/a?value=1500')
      await expectAt(page, '/a?value=1500', { timeout: 30_000 })
      expect(await page.evaluate('[isSameDocument, app.errors]')).toEqual([true, []])
    },
  )
})

test('hash mode works under file:', async ({ page }) => {
  const inRepo = (path) => join(import.meta.dirname, '../../..', path)
  const scripts = ['node_modules/vue/dist/vue.global.prod.js', 'dist/vue-switchyard.global.js']
  const file = join(inject('buildsDirectory'), 'on-disk.html')
  writeFileSync(
    file,
    `<meta charset="utf-8"><div id="app"><router-link to="/b">b</router-link><router-view></router-view></div>
    ${scripts.map((path) => `<script>${readFileSync(inRepo(path))}</script>`).join('')}
    <script>
      const routes = [{ path: '/:name', component: { template: '<h1>{{ $route.params.name }}</h1>' } }]
      const router = VueRouter.createRouter({ history: VueRouter.createWebHashHistory(), routes })
      Vue.createApp().use(router).mount('#app')
    </script>`,
  )
  const url = `${pathToFileURL(file)}?x=1`
  const look = () => page.evaluate(`[location.href, document.querySelector('h1')?.textContent]`)
  await page.goto(`${url}#/a`)
  await page.click('a')
  await expect.poll(look).toEqual([`${url}#/b`, 'b'])
  await page.goBack()
  await expect.poll(look).toEqual([`${url}#/a`, 'a'])
})
