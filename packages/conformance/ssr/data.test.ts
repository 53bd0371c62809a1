import { once } from 'node:events'
import { createServer as createHttpServer } from 'node:http'
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import { read, samplesOf } from '../docs/support/pages'
import { openPage } from './support/browser'
import { createServer, find, pairs } from './support/server'

const samples = samplesOf(read('docs/server-rendering.md'))
const { code } = samples.find(({ file }) => file === 'respond.js')
const respond = new Function(`${code.replace('export ', '')}; return respond`)()

describe.for(pairs.filter(([vue]) => vue !== '2.6'))('loaders on Vue %s, %s API', (pair) => {
  const { loadApp, renderToString, takeWarnings } = createServer(pair)
  const createCatalogue = loadApp('catalogue.cjs')
  let hold: ((user: string) => Promise<unknown>) | undefined
  const reported = []

  const server = createHttpServer(async (request, response) => {
    const user = decodeURIComponent(request.headers['x-user'] as string)
    async function ask(what) {
      // Longer than `pendingDelay`.
      await (hold?.(user) ?? new Promise((resolve) => setTimeout(resolve, 5)))
      return `${what} for ${user}`
    }
    const { status, location, html } = await respond(
      request.url,
      createCatalogue(ask, (error) => reported.push(error.message)),
      renderToString,
    )
    response.writeHead(status, location && { location }).end(html)
  })
  beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'))
  afterAll(() => void server.close())

  async function get(url, user = 'Ann') {
    const response = await fetch(`http://127.0.0.1:${server.address().port}${url}`, {
      headers: { 'x-user': encodeURIComponent(user) },
      redirect: 'manual',
    })
    const html = await response.text()
    const text = find(html, '#app')?.textContent
    return { status: response.status, location: response.headers.get('location'), html, text }
  }

  /** Hydrates the response, and lists what the browser then asks its API for. */
  async function open(url, user?) {
    const { html, text } = await get(url, user)
    const { window, exported, mount } = openPage(pair, url, html, 'catalogue.cjs')
    const asked = []
    const { app, router, data } = exported(async (what) => (asked.push(what), `${what} anew`))
    data.hydrate(JSON.parse(window.document.getElementById('state').textContent))
    const page = await mount(app, router)
    await new Promise((resolve) => setTimeout(resolve))
    expect([page.warnings, page.replaced, asked]).toEqual([[], [], []])
    expect(page.find('#app').textContent).toBe(text)
    return { ...page, asked, router, data, text: () => page.find('#app').textContent }
  }

  test('requests that overlap share nothing', async ({ onTestFinished }) => {
    const users = ['Ann', 'Bob', 'Cy', 'Di']
    const waiting = []
    // No request is answered until all three loaders of each have asked, and then the last is first.
    hold = () =>
      new Promise((resolve) => {
        if (waiting.unshift(resolve) === users.length * 3) waiting.forEach((answer) => answer())
      })
    onTestFinished(() => (hold = undefined))
    const pages = await Promise.all(users.map((user) => get('/items/1', user)))
    for (const [at, { status, html }] of pages.entries()) {
      expect([status, [...new Set(html.match(/(?<= for )\w+/g))]]).toEqual([200, [users[at]]])
    }
  })

  test.for([
    ['/items/1?page=02&q=a%20b&open', { status: 200 }],
    ['/items/caf%C3%A9?q=a+b', { status: 200 }],
    ['/items/old', { status: 302, location: '/items/new?page=2' }],
    ['/items/gone', { status: 404, text: 'account for Ann404 Not found' }],
    ['/items/broken', { status: 500, text: 'account for Ann down' }],
  ])('answers %s', async ([url, expected]) => {
    expect(await get(url)).toMatchObject(expected)
  })

  test('answers with the status alone where there is no error view, and logs the error', async () => {
    reported.length = 0
    expect(await get('/bare/gone')).toMatchObject({ status: 404, html: '' })
    expect(await get('/bare/broken')).toMatchObject({ status: 500, html: '' })
    expect(reported).toEqual(['down'])
    expect(takeWarnings()).toEqual([
      expect.stringContaining('NO_ERROR_VIEW'),
      'Error: Not found',
      'Error: down',
    ])
  })

  test('refuses the state once loaders have started', async () => {
    const { data } = await open('/items/1')
    expect(() => data.hydrate(data.dehydrate())).toThrow('HYDRATE_TOO_LATE')
  })

  test('hydrates with no request, and then loads only what changes', async () => {
    const { text, asked, router, data } = await open('/items/1?page=2')
    expect(text()).toContain('item 1 for Ann; reviews 2 for Ann; stock of item 1 for Ann; page 2')
    await router.push('/items/2?page=2')
    await vi.waitFor(() => expect(text()).toContain('reviews 2 for Ann; stock of item 2 anew'))
    expect(asked).toEqual(['item 2'])
    await data.invalidate()
    await vi.waitFor(() => expect(text()).not.toContain('Ann'))
  })

  test.for(['gone', 'broken'])('hydrates the error view of an item that is %s', async (id) => {
    const { find, asked } = await open(`/items/${id}`)
    find('button').click()
    await vi.waitFor(() => expect(asked).toEqual([`item ${id}`]))
  })

  test('data that holds </script> stays text', async () => {
    const user = '</script><script>window.ran = true</script><!--<script>'
    const { window, text } = await open('/items/1', user)
    expect([window.ran, window.document.scripts.length]).toEqual([undefined, 1])
    expect(text()).toContain(`account for ${user}`)
  })
})
