import { cpSync } from 'node:fs'
import { join } from 'node:path'
import type { Page } from 'playwright-core'
import { beforeAll, expect } from 'vitest'
import { copyHost, installHost, switchRouter, test, type Host } from './support'

let host: Host

// The app starts on vue-router, which must pass its unit tests and writes their snapshot.
beforeAll(async () => {
  host = copyHost('vue-cli')
  await host.run('npm install')
  const unmapped = `--config '{ "preset": "@vue/cli-plugin-unit-jest" }'`
  expect(await host.run(`vue-cli-service test:unit -u ${unmapped}`)).toMatch(/1 snapshot written/)
  await switchRouter(host)
})

test('passes its unit tests, with the snapshot that vue-router wrote', async () => {
  const report = await host.run('vue-cli-service test:unit --ci')
  expect(report).toMatch(/Snapshots: +1 passed/)
  expect(report).not.toMatch(/console\.(warn|error)/)
})

async function tour(page: Page, url: string) {
  const texts = () => page.locator('h1, .router-link-active').allTextContents()

  await page.goto(`${url}nowhere`)
  await expect.poll(texts).toEqual(['Home', 'Welcome'])
  expect(page.url()).toBe(url)
  await page.click('text=Seven')
  await page.fill('input', 'stay')
  await page.click('text=Home')
  expect(await texts()).toEqual(['Seven', 'Station 7'])
  await page.fill('input', 'kept')
  await page.click('text=Home')
  await expect.poll(texts).toEqual(['Home', 'Welcome'])
  await page.goBack()
  await expect.poll(texts).toEqual(['Seven', 'Station 7'])
  expect(await page.inputValue('input')).toBe('kept')
}

test.for(['production', 'development'])(
  'routes when built for %s',
  async (mode, { page, serve }) => {
    const report = await host.run(`vue-cli-service build --mode ${mode} --no-module`)
    expect(report).not.toMatch(/WARNING/)
    await tour(page, (await serve(join(host.folder, 'dist'))).url)
  },
)

test("the same source routes on Vue's migration build", async ({ page, serve, excused }) => {
  // What Vue says of the app's own Vue 2 code.
  excused.push(/deprecation (GLOBAL_MOUNT|RENDER_FUNCTION)/, /\^ The above deprecation/)
  const migrated = await installHost('migration-build')
  cpSync(join(host.folder, 'src'), join(migrated.folder, 'src'), { recursive: true })
  for (const mode of ['production', 'development']) {
    await migrated.run(`vite build --mode ${mode}`, { NODE_ENV: mode })
    await tour(page, (await serve(join(migrated.folder, 'dist'))).url)
  }
})
