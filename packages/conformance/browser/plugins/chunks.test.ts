import { createRequire } from 'node:module'
import { describe, expect } from 'vitest'
import { read, samplesOf } from '../../docs/support/pages'
import { buildFixture, drawn, stacks, test } from '../harness'
import { openApp } from './open'

/** Lists the documents, the lazy chunks and the probes of the server that the page asks for from now on. */
function watchRequests(page) {
  const requests = []
  page.on('request', (request) => {
    const chunk = /\/(near|far)-.*\.js$/.exec(request.url())?.[1]
    if (request.method() === 'HEAD') requests.push('probe')
    else if (chunk || request.isNavigationRequest()) requests.push(chunk ?? 'document')
  })
  return requests
}

const hover = (page, name) => page.getByRole('link', { name }).hover()
const FAILED_IMPORT = /Failed to fetch dynamically imported module/
const MISSING_CHUNK = [FAILED_IMPORT, /Failed to load resource.*\/near-[^/]*\.js$/]

/** The error page, as the manual gives it. */
function errorPageOfManual() {
  const [script, template] = samplesOf(read('docs/deployment.md'))
    .map(({ code }) => code)
    .filter((code) => code.includes('hasFailed'))
  return {
    script: `${script.replace(/^(import .*|export )/gm, '')}; return { hasFailed }`,
    template,
  }
}

describe.each(stacks)('lazy chunks: $api on Vue $vue in $mode mode', (stack) => {
  test('prefetch loads on intent, once', async ({ page, serve }) => {
    const requests = watchRequests(page)
    const app = await openApp(page, serve, { ...stack, plugins: ['prefetch'] })
    expect(requests).toEqual(['document'])
    await hover(page, 'near')
    await page.getByRole('link', { name: 'far' }).focus()
    await expect.poll(() => requests).toEqual(['document', 'near', 'far'])
    await app.expectAt('/a', 'a')
    await app.follow('near')
    await app.expectAt('/near', 'near 1')
    expect(requests).toHaveLength(3)
  })

  test('prefetch loads what comes into view', async ({ page, serve }) => {
    const requests = watchRequests(page)
    await openApp(page, serve, { ...stack, plugins: [['prefetch', { on: 'visible' }]] })
    await expect.poll(() => requests).toEqual(['document', 'near'])
    await page.evaluate('scrollTo(0, 1e5)')
    await expect.poll(() => requests).toEqual(['document', 'near', 'far'])
  })

  test('after a deploy, a click loads the new release', async ({ page, serve, excused }) => {
    excused.push(...MISSING_CHUNK)
    const app = await openApp(page, serve, { ...stack, plugins: ['chunkRecovery', 'prefetch'] })
    const requests = watchRequests(page)
    app.site.directory = await buildFixture('plugins', { vue: stack.vue, release: 2 })
    await app.follow('near')
    await app.expectAt('/near', 'near 2')
    expect(requests.filter((request) => request === 'document')).toHaveLength(1)
    await page.goBack()
    await app.expectAt('/a', 'a')

    // A later deploy earns the same route another reload, on forward too.
    await page.reload()
    await app.expectAt('/a', 'a')
    app.site.directory = await buildFixture('plugins', { vue: stack.vue, release: 1 })
    await page.evaluate('history.forward()')
    await app.expectAt('/near', 'near 1')
  })

  test.for([
    ['a 404', { status: 404 }],
    ['the app’s HTML', { contentType: 'text/html', body: '<!doctype html>' }],
  ])('under SystemJS, it recovers from %s', async ([, answer], { page, serve, excused }) => {
    excused.push(/system-chunk\.js/, /Unexpected token '<'/)
    const body = `System.register([], (give) => ({
      execute() { give('default', { template: '<h1>system</h1>' }) } }))`
    await page.route('**/system-chunk.js', (route) =>
      route.fulfill({ contentType: 'text/javascript', body }),
    )
    await page.route('**/system-chunk.js', (route) => route.fulfill(answer), { times: 1 })
    await page.addInitScript({
      path: createRequire(import.meta.url).resolve('systemjs/dist/s.min.js'),
    })
    const app = await openApp(page, serve, { ...stack, plugins: ['chunkRecovery'] })
    await page.evaluate('void router.push("/system").catch(() => {})')
    await app.expectAt('/system', 'system')
  })

  test('the manual’s error page shows if the reload does not help', async ({
    page,
    serve,
    excused,
  }) => {
    excused.push(...MISSING_CHUNK)
    await page.route(/near-.*\.js$/, (route) => route.fulfill({ status: 404 }))
    const app = await openApp(page, serve, {
      ...stack,
      plugins: ['chunkRecovery'],
      custom: errorPageOfManual(),
    })
    await app.follow('near')
    await app.expectAt('/near', 'This page could not be loaded')
    await app.follow('b')
    await app.expectAt('/b', 'b')
  })

  test('a chunk that stays missing: one reload, then an error', async ({
    page,
    serve,
    problems,
    excused,
  }) => {
    excused.push(...MISSING_CHUNK)
    await page.route(/near-.*\.js$/, (route) => route.fulfill({ status: 404 }))
    const app = await openApp(page, serve, { ...stack, plugins: ['chunkRecovery'] })
    const requests = watchRequests(page)
    const errors = () => problems.filter((problem) => FAILED_IMPORT.test(problem)).length
    await app.follow('near')
    await expect.poll(errors).toBe(2)
    await app.follow('a')
    await app.expectAt('/a', 'a')
    await app.follow('near')
    await expect.poll(errors).toBe(3)
    await app.expectAt('/a', 'a')
    await app.follow('b')
    await app.expectAt('/b', 'b')
    // A second reload would have begun with a probe, as soon as the import failed.
    expect(requests.filter((request) => request !== 'near')).toEqual(['probe', 'document'])
  })
})

test('offline, a missing chunk is an error and the page stays', async ({
  page,
  serve,
  problems,
  excused,
}) => {
  excused.push(...MISSING_CHUNK)
  const app = await openApp(page, serve, { ...stacks[3], plugins: ['chunkRecovery', 'prefetch'] })
  const requests = watchRequests(page)
  await page.context().setOffline(true)
  await hover(page, 'near')
  await drawn(page)
  expect(requests).toEqual([])
  await app.follow('near')
  await expect.poll(() => problems.join()).toMatch(FAILED_IMPORT)
  await app.follow('b')
  await app.expectAt('/b', 'b')
  expect(requests).toEqual(['near'])
})
