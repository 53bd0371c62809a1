/** Chromium and Firefox, behind one interface. */
import type { Page } from 'playwright-core'
import puppeteer from 'puppeteer-core'
import { launchChromium } from './chromium'
import { findExecutable } from './executables'

export interface Engine {
  /** Opens a tab with a history and storage of its own. `report` hears its errors and warnings. */
  openTab(report: (problem: string) => void): Promise<{ page: Page; close(): Promise<void> }>
  close(): Promise<void>
}

const VIEWPORT = { width: 1280, height: 720 }
const TIMEOUT = 15_000

interface ConsoleMessage {
  type(): string
  text(): string
  location(): { url?: string }
}

const hearConsole = (report: (problem: string) => void) => (message: ConsoleMessage) => {
  if (!/^(error|warn)/.test(message.type())) return
  // The text of a failed request does not say what was asked for.
  const { url } = message.location()
  report(`${message.type()}: ${message.text()}${url ? ` at ${url}` : ''}`)
}

export async function startChromium(): Promise<Engine> {
  const browser = await launchChromium()
  return {
    close: () => browser.close(),
    async openTab(report) {
      const context = await browser.newContext({ viewport: VIEWPORT })
      context.setDefaultTimeout(TIMEOUT)
      context.on('weberror', (event) => report(`uncaught: ${event.error().message}`))
      context.on('console', hearConsole(report))
      return { page: await context.newPage(), close: () => context.close() }
    },
  }
}

/**
 * Playwright cannot drive a stock Firefox, so Puppeteer does. The tests that run here keep to the
 * methods that the two have in common, and those added below.
 */
export async function startFirefox(): Promise<Engine | undefined> {
  const executablePath = process.env.FIREFOX_PATH ?? findExecutable(['firefox-esr', 'firefox'])
  if (!executablePath) return
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath,
    // Automation lifts the limit on history writes.
    extraPrefsFirefox: { 'dom.navigation.navigationRateLimit.count': 200 },
  })
  return {
    close: () => browser.close(),
    async openTab(report) {
      const context = await browser.createBrowserContext()
      const page = await context.newPage()
      await page.setViewport(VIEWPORT)
      page.setDefaultTimeout(TIMEOUT)
      page.on('pageerror', (error) => report(`uncaught: ${(error as Error).message}`))
      page.on('console', hearConsole(report))
      const travel = (delta: number) => () =>
        page.evaluate(
          `new Promise((done) => (addEventListener('popstate', () => done()), history.go(${delta})))`,
        )
      const { wheel } = page.mouse
      Object.assign(page.mouse, {
        wheel: (deltaX: number, deltaY: number) => wheel.call(page.mouse, { deltaX, deltaY }),
      })
      Object.assign(page, {
        addInitScript: page.evaluateOnNewDocument,
        goBack: travel(-1),
        goForward: travel(1),
      })
      return { page: page as unknown as Page, close: () => context.close() }
    },
  }
}
