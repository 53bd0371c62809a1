import { expect } from 'vitest'
import { buildFixture, drawn, urlOf } from '../harness'

/** Opens the plugins' fixture, or another that reads the same set-up. A plugin is a name, or a name and options. */
export async function openApp(page, serve, { fixture = 'plugins', at = '/a', plugins, ...setup }) {
  const site = await serve(await buildFixture(fixture, { vue: setup.vue }))
  const given = { ...setup, plugins: plugins.map((plugin) => [plugin].flat()) }
  await page.addInitScript((setup) => (window.setup = setup), given)
  await page.goto(urlOf(site, setup.mode, at))
  await page.waitForSelector('h1')
  await drawn(page)

  const travel = (method) => async (to) => {
    await page.evaluate(([method, to]) => router[method](to).then(Boolean, Boolean), [method, to])
    await drawn(page)
  }
  return {
    site,
    push: travel('push'),
    replace: travel('replace'),
    follow: (name) => page.getByRole('link', { name, exact: true }).click(),
    /** Waits for the URL and the heading, across any reload. */
    expectAt: (fullPath, heading) =>
      expect
        .poll(() => page.$$eval('h1', (all) => [location.href, all.map((h1) => h1.textContent)]))
        .toEqual([urlOf(site, setup.mode, fullPath), [heading]]),
  }
}
