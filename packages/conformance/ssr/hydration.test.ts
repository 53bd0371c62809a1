import { describe, expect, test, vi } from 'vitest'
import { hydrate } from './support/browser'
import { createServer, pairs } from './support/server'

const inSlot = (content) => `<router-view v-slot="{ Component }">${content}</router-view>`
const cached = '<keep-alive><router-view /></keep-alive>'

const views = {
  'a plain view': '<router-view />',
  'a cached view': cached,
  'a keyed, cached view': '<keep-alive><router-view :key="$route.fullPath" /></keep-alive>',
  'a view in a transition': '<transition><router-view class="page" /></transition>',
  'a cached view in a transition': `<transition mode="out-in">${cached}</transition>`,
  'two views, one cached': `<keep-alive><router-view v-if="$route.path === '/counter'" /></keep-alive><router-view v-if="$route.path !== '/counter'" />`,
  'a view with a slot': inSlot('<component :is="Component" />'),
  'a view that caches in its slot': inSlot(
    '<transition><keep-alive><component :is="Component" /></keep-alive></transition>',
  ),
}

describe.for(pairs)('on Vue %s with the %s API', (pair) => {
  const server = createServer(pair)

  async function open(url, view?) {
    const { html, route } = await server.render(url, { view })
    const page = await hydrate(pair, route.fullPath, html, view)
    expect([page.warnings, page.replaced]).toEqual([[], []])
    return page
  }

  test.for(Object.keys(views))('hydrates %s, which then navigates', async (name) => {
    const { find, window, warnings } = await open('/counter', views[name])
    async function follow(id) {
      find(`#to-${id}`).click()
      const pages = () => [...find('main').children].map((page) => page.id)
      await vi.waitFor(() => expect(pages()).toEqual([id]), { timeout: 30_000, interval: 5 })
    }

    find('button').click()
    await follow('user')
    expect(window.location.pathname).toBe('/users/7')
    expect(find('[aria-current]').id).toBe('to-user')
    await follow('counter')
    expect(find('button').textContent).toBe(views[name].includes('keep-alive') ? '1' : '0')
    expect(warnings).toEqual([])
  })

  test.for(['/users/7/posts?tab=new', '/split', '/admin'])('hydrates %s', async (url) => {
    const { find } = await open(url, views['a cached view in a transition'])
    expect(find('main > div')).not.toBeNull()
  })

  test('hydrates a cached view that has no page', async () => {
    const { find } = await open('/nowhere', views['a cached view in a transition'])
    expect(find('main > div')).toBeNull()
    expect(server.takeWarnings()).toEqual([expect.stringContaining('NO_MATCH')])
  })

  test.runIf(pair[0] !== '2.6')('hydrates a page that uses the composables', async () => {
    const { find } = await open('/composed/1')
    expect(find('#composed a').className).toBe('on')
  })

  test('serves the URL of a modal as a full page, and opens the modal from another', async () => {
    const { find, window, warnings } = await open('/photos/1')
    expect([find('main #photo').textContent, find('dialog')]).toEqual(['1', null])
    find('#to-login').click()
    await vi.waitFor(() => expect(find('main #login')).not.toBeNull(), { timeout: 30_000 })
    find('#to-photo').click()
    await vi.waitFor(() => expect(find('dialog #photo')?.textContent).toBe('2'), {
      timeout: 30_000,
    })
    expect([window.location.pathname, find('main div').id]).toEqual(['/photos/2', 'login'])
    expect(warnings).toEqual([])
  })

  test('a page served for another URL is seen as a mismatch', async () => {
    const { html } = await server.render('/counter')
    const { warnings } = await hydrate(pair, '/users/7', html)
    expect(warnings.join()).toMatch(/mismatch|not matching/i)
  })
})
