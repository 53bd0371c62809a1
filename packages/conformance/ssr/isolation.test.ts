import { setImmediate as turn } from 'node:timers/promises'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { createServer, find, pairs } from './support/server'

// Every router here is made from the shop's one `routes` array.
describe.for(pairs)('on Vue %s with the %s API', (pair) => {
  const server = createServer(pair)
  const ids = Array.from({ length: 20 }, (_, id) => `${id}`)

  test('requests that overlap each get their own page and links', async () => {
    const gates = []
    const requests = ids.map((id) => {
      const router = server.createRouter(`/site${id}`)
      router.beforeResolve((to, from, next) => void gates.push(next))
      return server.render(`/users/${id}/posts?tab=t${id}`, { router })
    })
    await turn()
    expect(gates).toHaveLength(ids.length)
    for (const next of gates.reverse()) next()

    const seen = (await Promise.all(requests)).map(({ html }) => {
      const link = find(html, '#to-user')
      return [find(html, 'h1').textContent, link.getAttribute('href'), link.className]
    })
    const classOf = (id) => (id === '7' ? 'router-link-active' : '')
    expect(seen).toEqual(ids.map((id) => [`${id} t${id}`, `/site${id}/users/7`, classOf(id)]))
  })

  test.runIf(pair[0] !== '2.6')('the composables answer for their own request', async () => {
    const pages = await Promise.all(ids.map((id) => server.render(`/composed/${id}`)))
    expect(pages.map(({ html }) => find(html, '#composed').textContent)).toEqual(ids)
  })

  test('changes to one table reach neither the routes nor another router', async () => {
    const outline = (routes) =>
      routes.map((route) => ({
        ...route,
        components: { ...route.components },
        children: outline(route.children ?? []),
      }))
    const before = outline(server.routes)
    const [changed, other] = [server.createRouter(), server.createRouter()]
    await server.render('/split', { router: changed })
    changed.addRoute('posts', { path: 'secret', name: 'secret', component: {} })
    expect(other.hasRoute('secret')).toBe(false)
    changed.removeRoute('posts')
    expect(other.hasRoute('posts')).toBe(true)
    expect(outline(server.routes)).toEqual(before)
  })

  test('what a guard writes to its routes does not reach the next request', async () => {
    const parts = (to, from) => [to.params, to.query, from.params, from.query, from.meta]
    // A classic `to.meta` is the route's own object, as in vue-router 3.
    const written = (to, from) => [...parts(to, from), ...(pair[1] === 'modern' ? [to.meta] : [])]
    const seen = []
    for (const user of ['first', 'second']) {
      const router = server.createRouter()
      router.beforeEach((to, from, next) => {
        seen.push(...written(to, from).filter((part) => 'user' in part))
        for (const part of written(to, from)) Reflect.set(part, 'user', user)
        next()
      })
      await server.render('/users/1', { router })
    }
    expect(seen).toEqual([])
  })

  test('a request leaves no timer and no global', async () => {
    const globals = Reflect.ownKeys(globalThis)
    vi.useFakeTimers()
    onTestFinished(() => void vi.useRealTimers())
    await server.render('/admin')
    expect([vi.getTimerCount(), Reflect.ownKeys(globalThis)]).toEqual([0, globals])
  })

  test('routers and apps are collected, though nobody unmounts them', async () => {
    const urls = ['/users/7/posts', '/admin', pair[0] === '2.6' ? '/split' : '/composed/1']
    const view = '<transition><keep-alive><router-view /></keep-alive></transition>'
    async function serve(url) {
      const { router, app, route } = await server.render(url, { view })
      return [router, app, route].map((held) => new WeakRef(held))
    }
    // Vue keeps the latest plugin and the latest instance.
    const held = (await Promise.all([...urls, ...urls].map(serve))).flat()
    await serve('/')

    const alive = () => held.filter((reference) => reference.deref()).length
    for (let round = 0; round < 10 && alive(); round++) {
      await turn()
      gc()
    }
    expect(alive()).toBe(0)
  })
})
