import { describe, expect, test } from 'vitest'
import { createServer, find, pairs } from './support/server'

describe.for(pairs)('on Vue %s with the %s API', (pair) => {
  const server = createServer(pair)

  test('renders lazy, nested views with no window', async () => {
    expect([typeof window, typeof document]).toEqual(['undefined', 'undefined'])
    const { html } = await server.render('/users/7/posts?tab=new')
    expect(find(html, 'main h1').textContent).toBe('7 new')
    expect(find(html, 'main #user #posts')).not.toBeNull()
  })

  test('renders named views', async () => {
    const { html } = await server.render('/split')
    expect([find(html, 'main div').id, find(html, 'aside div').id]).toEqual(['wide', 'side'])
  })

  test('renders links with their base and their state', async () => {
    const { html } = await server.render('/users/7', { router: server.createRouter('/shop/') })
    const link = find(html, '#to-user')
    expect(link.getAttribute('href')).toBe('/shop/users/7')
    expect(link.getAttribute('aria-current')).toBe('page')
    expect([...link.classList].sort()).toEqual(['router-link-active', 'router-link-exact-active'])
    expect(find(html, '#to-login').className).toBe('')
    expect(find(html, '#to-mail').getAttribute('href')).toBe('mailto:shop@example.com')
    expect(find(html, 'nav b').outerHTML).toBe('<b title="/shop/users/7">true</b>')
  })

  test.for([
    ['a route', '/people/7', '/users/7', 'user'],
    ['a guard', '/admin', '/login', 'login'],
  ])('follows the redirect of %s', async ([, url, fullPath, id]) => {
    const { html, route } = await server.render(url)
    expect([route.fullPath, find(html, 'main div').id]).toEqual([fullPath, id])
  })

  test('waits for a redirect to a lazy page', async () => {
    const router = server.createRouter()
    router.beforeEach((to, from, next) => next(to.path === '/' ? '/users/1/posts' : undefined))
    const { html } = await server.render('/', { router })
    expect(find(html, '#posts')).not.toBeNull()
  })

  test('lets the server tell an unknown URL', async () => {
    const { html, route } = await server.render('/nowhere')
    expect([route.matched, find(html, 'main *')]).toEqual([[], null])
    expect(server.takeWarnings()).toEqual([expect.stringContaining('NO_MATCH')])
  })

  test('rejects when a lazy page fails', async () => {
    const router = server.createRouter()
    router.onError(() => {})
    await expect(server.render('/broken', { router })).rejects.toThrow('no such chunk')
  })

  test('rejects, and does not hang, when a guard refuses', async () => {
    const router = server.createRouter()
    router.beforeEach((to, from, next) => next(false))
    await expect(server.render('/login', { router })).rejects.toSatisfy((reason) =>
      server.Switchyard.isNavigationFailure(reason),
    )
  })

  test.for(['before', 'after'])('runs guards once if the app is made %s the push', async (when) => {
    const router = server.createRouter()
    const seen = []
    router.beforeEach((to, from, next) => {
      seen.push(to.path)
      next()
    })
    const early = when === 'before' && server.createApp(router)
    await router.push('/users/3')
    const html = await server.renderToString(early || server.createApp(router))
    expect([seen, find(html, 'h1').textContent.trim()]).toEqual([['/users/3'], '3'])
  })

  test('keeps markup in the URL as text', async () => {
    const { html } = await server.render(`/users/${encodeURIComponent('<i>"')}?tab=<u>`)
    expect(find(html, 'h1').textContent).toBe('<i>" <u>')
  })

  test.runIf(pair[0] !== '2.6')('serves the composables', async () => {
    const { html } = await server.render('/composed/1')
    expect(find(html, '#composed a').outerHTML).toBe('<a href="/composed/1" class="on">1</a>')
  })
})
