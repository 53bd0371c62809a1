/** Walks `stored-app.js` in Chromium, and reads what it leaves in the tab. */
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { launchChromium } from '../../browser/harness/chromium'
import { packageScript, read, vueScript } from './page'
import { fixture } from './project'

declare const router: any, host: any

export const appScripts = async (project: string): Promise<string[]> => [
  vueScript('3'),
  await packageScript(project, 'ESM', '3'),
  read(fixture('host.js')),
  read(fixture('stored-app.js')),
]

export async function captureStored(project: string) {
  const scripts = (await appScripts(project)).join(';\n')
  let start = ''
  const server = createServer((request, response) => {
    const isScript = request.url === '/app.js'
    response.setHeader('content-type', `text/${isScript ? 'javascript' : 'html'}; charset=utf-8`)
    response.setHeader('cache-control', 'no-store')
    response.end(
      isScript ? `${scripts};${start}` : '<!doctype html><body><script src="/app.js"></script>',
    )
  })
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve))
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  const browser = await launchChromium()

  async function walk(api: string, mode: string) {
    const page = await browser.newPage()
    const step = (action: () => unknown) =>
      page.evaluate(`(${action})(), host.settle()`).then(() => page.waitForTimeout(200))
    const scrolled: Record<string, { window: number; list: number }> = {}
    async function scroll(top: number): Promise<void> {
      const [fullPath, window, list] = await page.evaluate((top) => {
        const element = document.querySelector('[data-scroll-key]')!
        scrollTo(0, top)
        element.scrollTop = top / 10
        return [host.text(), scrollY, element.scrollTop]
      }, top)
      scrolled[fullPath] = { window, list }
      await page.waitForTimeout(200)
    }

    start = `startApp('${api}', '${mode}')`
    await page.goto(origin + (mode === 'hash' ? '/#/first' : '/first'))
    await step(() => {})
    // The chunk is missing, so the plugin reloads the page, and notes that it has.
    await Promise.all([
      page.waitForEvent('load'),
      page.evaluate(() => void router.push('/gone/1').catch(() => {})),
    ])
    await step(() => {})
    await step(() => router.replace({ path: '/caf%C3%A9', query: { q: 'a&b' } }))
    await step(() => router.back())
    await scroll(100)
    await step(() => router.forward())
    await scroll(200)
    await step(() => router.push({ path: '/third', hash: '#part', state: { own: { list: [1] } } }))
    await scroll(300)
    await step(() => router.push('/last'))
    await scroll(400)
    await step(() => router.back())

    // With no app running, travelling changes nothing that is stored.
    start = ''
    await page.reload()
    const storage = await page.evaluate(() => ({ ...sessionStorage }))
    const entries = []
    for (const delta of [-2, 1, 1, 1]) {
      await page.evaluate((delta) => history.go(delta), delta)
      await page.waitForTimeout(500)
      const state = await page.evaluate(() => history.state)
      entries.push({
        url: page.url().slice(origin.length),
        state,
        scrolled: scrolled[state.current],
      })
    }
    return { api, mode, entries, leftAt: 2, storage }
  }

  try {
    const tabs = []
    for (const api of ['classic', 'modern']) {
      for (const mode of ['history', 'hash']) tabs.push(await walk(api, mode))
    }
    return tabs
  } finally {
    await browser.close()
    server.close()
  }
}
