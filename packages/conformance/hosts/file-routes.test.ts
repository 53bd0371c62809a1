import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import type { Page } from 'playwright-core'
import { beforeAll, describe, expect, inject } from 'vitest'
import { read } from '../docs/support/pages'
import { copyHost, switchRouter, test, type Host } from './support'
import { TOOLS, installTools } from './support/tools'
import { visitorOf } from './support/visitor'

describe.each(['vue-switchyard', 'vue-router'])('file-based routes, installed as %s', (name) => {
  let host: Host
  const at = (path: string) => join(host.folder, path)
  const edit = (path: string, from: string | RegExp, to: string) =>
    writeFileSync(at(path), readFileSync(at(path), 'utf8').replaceAll(from, to))
  let withoutTools: { packages: string[]; failure: string; volar: string }

  /** Makes it the app of someone who switches, in which nothing has our name. */
  function rename() {
    edit('tsconfig.json', /"paths": {.*?},/gs, '')
    const sources = readdirSync(host.folder, { recursive: true, encoding: 'utf8' })
    for (const path of sources.filter((path) => /\.(ts|vue|json)$/.test(path))) {
      edit(path, 'vue-switchyard', name)
    }
  }

  beforeAll(async () => {
    host = copyHost('file-routes', { node: 24 })
    if (name === 'vue-router') {
      rename()
      await switchRouter(host)
    } else await host.run(`npm install ./${basename(inject('tarball'))}`)
    withoutTools = {
      packages: readdirSync(at('node_modules')),
      failure: await host.run('vite build').catch(String),
      volar: await host.run(`node -p "require('${name}/volar/sfc-route-blocks')()"`),
    }
    await installTools(host)
  })

  async function tour(page: Page, url: string) {
    const visitor = visitorOf(page, url)
    await page.goto(`${url}stations/7`, { timeout: 120_000 })
    await visitor.finds('output, h1, h2', ['Stations', 'Station 7', 'Number 07'])
    await visitor.click('Fares')
    await visitor.sees('zone-2 costs 3')
    await visitor.click('Zero')
    await visitor.finds('output, h1', ['Start', 'Welcome'])
    await visitor.click('News')
    await visitor.sees('No such page')
    return visitor
  }

  test('installs no build plugin unasked, and gives the command for it', () => {
    expect(withoutTools.packages).toContain(name)
    expect(withoutTools.packages.filter((it) => /tools$|unplugin|chokidar/.test(it))).toEqual([])
    expect(withoutTools.failure).toMatch(
      new RegExp(`MISSING_TOOLS: .*not installed. Run: ${TOOLS}\n`),
    )
    expect(read('docs/file-based-routes.md')).toContain(TOOLS)
  })

  test('needs none for the Volar plugin that Nuxt lists in every app', () => {
    expect(withoutTools.volar).toBe('[]\n')
  })

  test('builds, routes, and passes vue-tsc with the types that the build wrote', async ({
    page,
    serve,
  }) => {
    await host.run('vite build')
    await tour(page, (await serve(at('dist'))).url)
    expect(await host.run('vue-tsc --noEmit')).toBe('')
  })

  test('fails the build for an experimental export that it lacks', async ({ onTestFinished }) => {
    const file = 'src/pages/basic.vue'
    onTestFinished(() => rmSync(at(file)))
    writeFileSync(
      at(file),
      `<script setup>
      import { defineBasicLoader } from '${name}/experimental'
      defineBasicLoader(() => {})
      </script>`,
    )
    await expect(host.run('vite build')).rejects.toThrow(/"defineBasicLoader" is not exported/)
  })

  test('follows the page files in development', async ({ page, onTestFinished }) => {
    // The build plugin does not watch the pages if `CI` is set.
    const server = await host.start('vite --host $HOST --port $PORT', { CI: '' })
    onTestFinished(server.close)
    const visitor = await tour(page, server.url)
    const note = page.getByLabel('Note')
    await note.fill('unsaved')

    writeFileSync(at('src/pages/news.vue'), '<template><h1>No delays</h1></template>')
    await visitor.sees('No delays')
    await expect.poll(() => readFileSync(at('src/typed-router.d.ts'), 'utf8')).toContain(`'/news'`)
    await visitor.click('Seven')
    await visitor.sees('Number 07')
    edit('src/pages/stations/[id].vue', 'Number', 'Platform')
    await visitor.sees('Platform 07')
    expect(await note.inputValue()).toBe('unsaved')

    // An edit of a loader, or of what it imports, reloads the page.
    edit('src/pages/stations/[id].vue', '`Station', '`Halt')
    await visitor.sees('Halt 7')
    await visitor.click('Fares')
    await visitor.sees('zone-2 costs 3')
    edit('src/tariff.ts', '3', '4')
    await visitor.sees('zone-2 costs 4')
  })

  // The forward lists them by hand.
  test.runIf(name === 'vue-router')('has all the exports of /unplugin', async () => {
    const namesOf = (from: string) =>
      host.run(`node -e "import('${from}/unplugin').then((all) => console.log(Object.keys(all)))"`)
    expect(await namesOf(name)).toBe(await namesOf('vue-router-tools'))
  })
})
