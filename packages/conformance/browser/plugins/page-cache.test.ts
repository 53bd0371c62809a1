import { describe, expect } from 'vitest'
import { buildFixture, test, vueVersions } from '../harness'

const views = ['bare', 'overlapping', 'out-in', 'overlapping slot', 'out-in slot']

describe.each(vueVersions)('pageCache on Vue %s', (vue) => {
  test.for(views)('keeps the right pages on a restless walk: %s', async (view, { page, serve }) => {
    const site = await serve(await buildFixture('page-cache', { vue }))
    const seed = views.indexOf(view) + vueVersions.indexOf(vue)
    await page.goto(`${site.url}?api=${seed % 2 ? 'classic' : 'modern'}&view=${view}#/false/1`)
    expect(await page.evaluate(`walk(${seed}, 60)`)).toBeUndefined()
  })
})
