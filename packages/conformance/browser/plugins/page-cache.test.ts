import { describe, expect } from 'vitest'
import { buildFixture, stacks, test, vueVersions } from '../harness'
import { openApp } from './open'

const views = ['bare', 'overlapping', 'out-in', 'overlapping slot', 'out-in slot']

describe.each(vueVersions)('pageCache on Vue %s', (vue) => {
  test.for(views)('keeps the right pages on a restless walk: %s', async (view, { page, serve }) => {
    const site = await serve(await buildFixture('page-cache', { vue }))
    const seed = views.indexOf(view) + vueVersions.indexOf(vue)
    await page.goto(`${site.url}?api=${seed % 2 ? 'classic' : 'modern'}&view=${view}#/false/1`)
    expect(await page.evaluate(`walk(${seed}, 60)`)).toBeUndefined()
  })
})

test.for(stacks.filter(({ api }) => api === 'modern'))(
  'the list behind a modal route is kept, on Vue $vue',
  async (stack, { page, serve }) => {
    const custom = {
      script: `const background = ref()
        router.afterEach((to, from) => {
          background.value = to.path === '/form' ? router.resolve(from.fullPath) : undefined
        })
        return { background }`,
      template: `<router-view :route="background" v-slot="{ Component }">
          <keep-alive><component :is="Component" /></keep-alive>
        </router-view>
        <aside v-if="background"><router-view /></aside>`,
    }
    const app = await openApp(page, serve, { ...stack, plugins: ['pageCache'], custom })
    await page.fill('#search', 'typed')
    await page.$eval('[data-scroll-key]', (list) => (list.scrollTop = 300))
    const list = () =>
      page.evaluate('[search.value, a.querySelector("[data-scroll-key]").scrollTop]')
    await app.follow('form')
    await page.waitForSelector('aside form')
    expect(await list()).toEqual(['typed', 300])
    await page.goBack()
    await page.waitForSelector('aside', { state: 'detached' })
    expect(await list()).toEqual(['typed', 300])
  },
)
