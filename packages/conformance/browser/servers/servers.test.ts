import { describe, expect } from 'vitest'
import { buildPlayground, test } from '../harness'
import { Visit } from '../playground/visit'
import { launch, servers } from './launch'

describe.each(Object.entries(servers))('%s', (name, server) => {
  test.for(['/', '/app/'])('serves the playground at %s', async (base, { page, skip }) => {
    skip(!server.executable, `${name} is not installed, so its config is not tested`)
    const url = await launch(server, await buildPlayground({ vue: '3', base }), base)
    const app = await new Visit(page, { url }, 'history').open('/trains/101?from=link')
    await app.expectAt('/trains/101?from=link', '06:00 to Harbour')
    await page.goto('about:blank')

    async function answerTo(path) {
      const response = await fetch(new URL(path, url), { headers: { accept: 'text/html,*/*' } })
      const isApp = (await response.text()).includes('<title>Switchyard</title>')
      return isApp ? `app, ${response.headers.get('cache-control')}` : response.status
    }
    const pages = [
      '',
      'a/b/',
      'users/j.doe',
      'post/12.html',
      // Real folders, with no page of their own.
      'assets',
      'photos',
      'photos/',
      'files/a%2Fb',
      '%E5%85%B3%E4%BA%8E',
      base.slice(0, -1),
    ]
    for (const path of pages) expect(await answerTo(path), path).toBe('app, no-cache')
    const missing = ['assets/gone-1a2b.js', 'assets/gone', 'deep/link/gone.css', 'favicon.ico']
    for (const path of missing) expect(await answerTo(path), path).toBe(404)
    for (const path of ['logo.svg', 'plain/']) expect(await answerTo(path), path).toBe(200)
    expect((await fetch(`${url}plain`)).url).toBe(`${url}plain/`)
    if (base !== '/') expect(await answerTo('/elsewhere')).toBe(404)
  })
})
