// @vitest-environment jsdom
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest'
import * as core from '../index'

function start(history) {
  const seen = []
  const router = core
    .createHandlerRouter({ history })
    .get('/order/:slug', ({ params }) => seen.push(`slug ${params.slug}`))
    .get('/order/:id(\\d+)', function (route) {
      seen.push(`order ${this.params.id} ${route.query.tab}`)
    })
    .get('/files/*path', ({ params }) => seen.push(`file ${params.path}`))
    .error(({ path }) => seen.push(`lost ${path}`))
    .start()
  onTestFinished(() => void router.stop())
  return { router, seen }
}

afterEach(() => {
  history.replaceState(null, '', '/')
  document.body.innerHTML = ''
  vi.restoreAllMocks()
})

describe.each([
  ['memory', () => core.createMemoryHistory(), '/'],
  ['hash', () => core.createWebHashHistory(), '/#/order/new'],
  ['hashbang', () => core.createWebHashHistory('#!'), '/#!/order/new'],
  ['history', () => core.createWebHistory('/app'), '/app/order/new'],
])('the handler router, %s', (_, createHistory, address) => {
  it('runs handlers on start, navigate, back and forward, until stopped', async () => {
    const { router, seen } = start(createHistory())
    router.navigate('/order/7?tab=a').navigate('/files/a%20b/c').navigate('/files/a%20b/c')
    router.navigate('/order/new', { replace: true })
    expect(location.pathname + location.hash).toBe(address)
    router.history.go(-1)
    await vi.waitFor(() => expect(seen).toHaveLength(6))
    router.history.go(1)
    await vi.waitFor(() => expect(seen).toHaveLength(7))
    router.stop().navigate('/nowhere')
    expect(seen).toEqual([
      'lost /',
      'order 7 a',
      'file a b/c',
      'file a b/c',
      'slug new',
      'order 7 a',
      'slug new',
    ])
  })
})

it('reports a handler that throws, rejects or loops, and carries on', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
  const { router, seen } = start(core.createMemoryHistory())
  router
    .get('/throws', () => JSON.parse('{'))
    .get('/rejects', () => Promise.reject(new RangeError('late')))
    .get('/loops', () => router.navigate('/loops'))
  router.navigate('/throws').navigate('/loops').navigate('/rejects').navigate('/files/x')
  await vi.waitFor(() => expect(logged).toHaveBeenCalledTimes(3))
  const kinds = logged.mock.calls.map(([error]) => error.code ?? error.name)
  expect([kinds, seen.at(-1)]).toEqual([['SyntaxError', 'REDIRECT_LOOP', 'RangeError'], 'file x'])
})

it('runs no handler for an in-page anchor in hash mode', async () => {
  document.body.innerHTML = '<p id="notes"></p>'
  const { seen } = start(core.createWebHashHistory('#!'))
  location.hash = '#notes'
  await new Promise((resolve) => addEventListener('hashchange', resolve, { once: true }))
  location.hash = '#!/files/x'
  await vi.waitFor(() => expect(seen).toEqual(['lost /', 'file x']))
})

it('refuses bad input', () => {
  const { router } = start(core.createMemoryHistory())
  expect(() => core.createHandlerRouter()).toThrow(/NO_HISTORY: createHandlerRouter/)
  expect(() => router.get('/a')).toThrow(/BAD_ARGUMENT: router.get\(\).*a pattern and a function/)
  expect(() => router.get('/:a(', () => {})).toThrow(/BAD_PATTERN/)
  expect(() => router.error('oops')).toThrow(/BAD_ARGUMENT: router.error/)
  expect(() => router.navigate()).toThrow(/BAD_ARGUMENT: router.navigate/)
  expect(() => core.interceptLinks({})).toThrow(/BAD_ARGUMENT.*a router/)
  expect(() => core.interceptLinks(router, null)).toThrow(/BAD_ARGUMENT.*an element/)
})

it('has a matcher that needs no current route', () => {
  const matcher = core.createRouterMatcher([{ path: '/u/:id', name: 'u' }])
  expect(matcher.resolve({ path: '/u/7' })).toMatchObject({ name: 'u', params: { id: '7' } })
  expect(matcher.resolve({ name: 'u', params: { id: '8' } }).path).toBe('/u/8')
})

describe('plain links', () => {
  /** What a click on the link makes the router run, or `browser` if it is left alone. */
  function click(routerHistory, attributes, init) {
    const { seen } = start(routerHistory)
    document.body.innerHTML = `<a ${attributes}><b>link</b></a>`
    let outcome
    function last(event) {
      outcome = event.defaultPrevented ? seen.at(-1) : 'browser'
      event.preventDefault()
    }
    addEventListener('click', last, { once: true })
    const event = new MouseEvent('click', { bubbles: true, cancelable: true, ...init })
    document.querySelector('b').dispatchEvent(event)
    return outcome
  }

  it.each([
    ['href="/app/files/x"', 'file x'],
    ['href="files/x" target="_self"', 'file x'],
    ['href="#/files/x"', 'file x'],
    ['href="/application"', 'browser'],
    ['href="https://example.com/app/files/x"', 'browser'],
    ['href="mailto:a@example.com"', 'browser'],
    ['href="#notes"', 'browser'],
    ['href="/app/page#notes"', 'browser'],
    ['href="/app/files/x#notes"', 'file x'],
    ['href="/app/files/x" target="frame"', 'browser'],
    ['href="/app/files/x" download', 'browser'],
    ['href="/app/files/x" rel="external"', 'browser'],
  ])('under a base, <a %s> goes to: %s', (attributes, outcome) => {
    history.replaceState(null, '', '/app/page')
    expect(click(core.createWebHistory('/app'), attributes)).toBe(outcome)
  })

  it.each([
    ['#!/files/x', 'file x'],
    ['#/files/x', 'file x'],
    ['/#!/files/x', 'file x'],
    ['#notes', 'browser'],
    ['/other.html', 'browser'],
  ])('in hashbang mode, %s goes to: %s', (href, outcome) => {
    expect(click(core.createWebHashHistory('#!'), `href="${href}"`)).toBe(outcome)
  })

  it.each([
    { ctrlKey: true },
    { metaKey: true },
    { shiftKey: true },
    { altKey: true },
    { button: 1 },
  ])('a click with %j is left alone', (init) =>
    expect(click(core.createWebHistory(), 'href="/files/x"', init)).toBe('browser'),
  )
})
