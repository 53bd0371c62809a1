/** Opens a router's production build in a Chromium process of its own. */
import { join } from 'node:path'
import type { Browser } from 'playwright-core'
import { bundle, routerFile, type Api, type Maker } from '../size/bundle'
import type { DataBench } from './page/data'
import type { Bench as Workloads } from './page/serve'

type Bench = Workloads & DataBench

export interface Tab {
  call<Name extends keyof Bench>(
    name: Name,
    ...given: Parameters<Bench[Name]>
  ): Promise<Awaited<ReturnType<Bench[Name]>>>
  /** Bytes in use after a full collection. */
  heap(): Promise<number>
  close(): Promise<void>
}

/** `file` is one of `page/`, and the API's own by default. */
export type OpenTab = (maker: Maker, api: Api, file?: string) => Promise<Tab>

const VUES = { classic: 'vue2.7/dist/vue.esm.js', modern: 'vue/dist/vue.esm-bundler.js' }

// Only an isolated page has a clock finer than 0.1 ms.
const ISOLATED = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
}

async function buildPage(maker: Maker, api: Api, file: string): Promise<string> {
  const { code } = await bundle(join(import.meta.dirname, `page/${file}.ts`), {
    vue: join(import.meta.dirname, '../../../node_modules', VUES[api]),
    'vue-router': routerFile(maker, api),
  })
  return code
}

export function createOpener(browser: Browser): OpenTab {
  const builds: Record<string, Promise<string>> = {}
  return async (maker, api, file = api) => {
    const content = await (builds[maker + file] ??= buildPage(maker, api, file))
    const page = await browser.newPage()
    // Answered here, so no request leaves the browser. The page is hidden: paint is not measured.
    const body = '<!doctype html><body hidden>'
    await page.route('**', (route) =>
      route.fulfill({ contentType: 'text/html', headers: ISOLATED, body }),
    )
    await page.goto('http://localhost/')
    await page.addScriptTag({ content, type: 'module' })
    await page.waitForFunction('window.bench')
    const devtools = await page.context().newCDPSession(page)
    return {
      call: (name, ...given) =>
        page.evaluate(([name, given]) => (window as any).bench[name](...given), [
          name,
          given,
        ] as const),
      async heap() {
        // Twice: what weak maps held is only let go by the first.
        await devtools.send('HeapProfiler.collectGarbage')
        await devtools.send('HeapProfiler.collectGarbage')
        return (await devtools.send('Runtime.getHeapUsage')).usedSize
      },
      close: () => page.close(),
    }
  }
}
