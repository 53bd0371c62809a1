import { describe, expect, test } from 'vitest'
import { createRouterMatcher, parseQuery, stringifyQuery } from 'vue-switchyard'
import { expectWarning, modernRouter, page, routesFor } from './harness'

const routerFor = (paths, options) =>
  modernRouter(
    paths.map((path) => ({ path, name: path, component: page('any') })),
    options,
  )

describe('matching', () => {
  const paths = [
    '/:all(.*)*',
    '/:slug',
    '/:id(\\d+)',
    '/new',
    '/new/:rest(.*)*',
    '/v-:n',
    '/:a/:b?/x',
  ]

  test.each([
    ['/new', '/new'],
    ['/NEW/', '/new'],
    ['/7', '/:id(\\d+)'],
    ['/old', '/:slug'],
    ['/v-2', '/v-:n'],
    ['/new/a/b', '/new/:rest(.*)*'],
    ['/a/x', '/:a/:b?/x'],
    ['/a/b/c', '/:all(.*)*'],
  ])('%s goes to %s, in whichever order the routes come', (url, winner) => {
    expect(routerFor(paths).resolve(url).name).toBe(winner)
    expect(routerFor(paths.toReversed()).resolve(url).name).toBe(winner)
  })

  test('strict and sensitive are set for the router, and overridden by a route', () => {
    const [a, b] = routesFor('a', 'b')
    const router = modernRouter([a, { ...b, strict: false, sensitive: false }], {
      strict: true,
      sensitive: true,
    })
    const names = ['/a', '/a/', '/A', '/B/'].map((url) => router.resolve(url).name)
    expect(names).toEqual(['a', undefined, undefined, 'b'])
  })

  test.each([
    ['/:text', '/100%', { text: '100%' }],
    ['/:text', '/%252520', { text: '%2520' }],
    ['/:list+', '/a%2Fb/c', { list: ['a/b', 'c'] }],
    ['/:list*', '/', {}],
    ['/:a-:b-:c', '/a-b-c-d', { a: 'a', b: 'b', c: 'c-d' }],
    ['/关于/:constructor', '/%e5%85%b3%E4%BA%8E/x', { constructor: 'x' }],
    ['/à-propos/:id', '/a%CC%80-propos/1', { id: '1' }],
  ])('%s reads %s', (path, url, params) => {
    const route = routerFor([path]).resolve(url)
    expect([route.name, route.params]).toEqual([path, params])
  })

  test('a catch-all with more after it fails without trying every split', () => {
    expect(routerFor(['/:all(.*)*/end']).resolve('/a'.repeat(200)).matched).toEqual([])
  })

  test.each(['a', '*', '/:id(\\d+', '/:id([)', '/x-:ids+'])('%s is refused', (path) => {
    expect(() => routerFor([path])).toThrow(`BAD_PATTERN: the path "${path}"`)
  })
})

describe('locations', () => {
  test('a name borrows the params it needs, and null takes an optional one away', async () => {
    const router = routerFor(['/u/:id/:tab?', '/p/:id'])
    await router.push('/u/a%2Fb/info')
    expect(router.resolve({ name: '/p/:id' }).path).toBe('/p/a%2Fb')
    expect(router.resolve({ params: { id: 2 } }).path).toBe('/u/2/info')
    expect(router.resolve({ params: { id: null, tab: null } }).params).toEqual({ id: 'a/b' })
  })

  test('a copy of a route leads to the same place', () => {
    const router = routerFor(['/:text'])
    const route = router.resolve('/a%2Fb%2525?q=1#h')
    expect(router.resolve({ ...route })).toEqual(route)
  })

  test.each([
    [{ name: 'nope' }, 'UNKNOWN_NAME'],
    [{ name: '/u/:id' }, 'MISSING_PARAM: route "/u/:id" (/u/:id) needs the param "id"'],
    [{ name: '/u/:id', params: { id: ['a'] } }, 'BAD_PARAM'],
    [undefined, 'BAD_LOCATION'],
  ])('%j is an error', (to, message) => {
    expect(() => routerFor(['/u/:id']).push(to)).toThrow(message)
  })

  test('a URL has a limit', () => {
    expect(() => routerFor([]).resolve('/'.padEnd(2 ** 21 + 1, 'a'))).toThrow('URL_TOO_LONG')
  })

  test('params that would be lost get a warning', () => {
    const router = routerFor(['/a'])
    expect(router.resolve({ name: '/a', params: { id: 1 } }).params).toEqual({})
    expectWarning('STRAY_PARAM', '"id"')
    router.resolve({ path: '/a', params: { id: 1 } })
    expectWarning('PARAMS_WITH_PATH')
  })

  test.each(['push', 'replace'])(
    '%s of a query or a hash keeps the rest byte for byte',
    async (how) => {
      const router = modernRouter(
        [{ path: '/u/:id', alias: '/v/:id', name: 'u', component: page('u') }],
        { strictCompat: false },
      )
      const after = async (to) => (await router[how](to), router.currentRoute.value.fullPath)
      await router.push('/V/%c3%a9/?a=x%20y#%7e')
      expect(await after({ hash: '#h' })).toBe('/V/%c3%a9/?a=x%20y#h')
      expect(await after('#%7e')).toBe('/V/%c3%a9/?a=x%20y#%7e')
      expect(await after({ query: { b: 1, c: undefined } })).toBe('/V/%c3%a9/?b=1#%7e')
      expect(await after('?d')).toBe('/V/%c3%a9/?d#%7e')
    },
  )

  test.each([
    '//host',
    '/\\host',
    '///host',
    '/\t/host',
    '..//host',
    './/host',
    'javascript:alert(1)',
  ])('%j stays on this origin', (url) => {
    const router = routerFor(['/:all(.*)*'])
    const byName = { name: '/:all(.*)*', params: { all: url.split('/') } }
    if (url[0] === '.') expect(() => router.resolve(byName)).toThrow('BAD_PARAM')
    for (const to of [url, { path: url }, url[0] === '.' ? url : byName]) {
      expect(new URL(router.resolve(to).href, 'https://app.test/').origin).toBe('https://app.test')
    }
  })
})

describe('queries', () => {
  test('any key is an own string on an ordinary object', () => {
    const query = parseQuery('?toString=foo&constructor=x&__proto__=a+b')
    expect(Object.entries(query)).toEqual([
      ['toString', 'foo'],
      ['constructor', 'x'],
      ['__proto__', 'a b'],
    ])
    expect(Object.getPrototypeOf(query)).toBe(Object.prototype)
    expect(routerFor([]).resolve({ path: '/', query }).fullPath).toBe(
      '/?toString=foo&constructor=x&__proto__=a+b',
    )
  })

  test('null is a bare key, and undefined is left out', () => {
    expect(stringifyQuery({ a: [1, null], b: undefined, 'c=': 'x +&' })).toBe('a=1&a&c%3D=x+%2B%26')
  })

  test('an app may spell them its own way', () => {
    const router = routerFor([], { parseQuery: JSON.parse, stringifyQuery: JSON.stringify })
    const route = router.resolve({ path: '/', query: { a: { b: 1 } } })
    expect([route.fullPath, route.query]).toEqual(['/?{"a":{"b":1}}', { a: { b: 1 } }])
    expect(router.resolve(route.fullPath).query).toEqual(route.query)
  })
})

describe('a hash that is copied from a route keeps its bytes', () => {
  const hash = '#a=x%26y&b=%2F'

  test.each([
    ['replace with a copy', (router, route) => router.replace({ ...route, force: true }), '/t'],
    ['push with a copy', (router, route) => router.push({ ...route, query: { q: 1 } }), '/t?q=1'],
    ['replace', (router, route) => router.replace({ path: '/u', hash: route.hash }), '/u'],
    ['a record’s redirect', (router) => router.push(`/moved${hash}`), '/u'],
    ['a guard’s redirect', (router) => router.push(`/guarded${hash}`), '/u'],
  ])('%s', async (_name, act, rest) => {
    const router = modernRouter([
      ...routesFor('t', 'u'),
      { path: '/moved', redirect: '/u' },
      { ...routesFor('guarded')[0], beforeEnter: (to) => ({ path: '/u', hash: to.hash }) },
    ])
    await router.push(`/t${hash}`)
    await act(router, router.currentRoute.value)
    expect(router.currentRoute.value.fullPath).toBe(rest + hash)
  })

  test('unless the copy has another hash', async () => {
    const router = modernRouter(routesFor('t'))
    await router.push(`/t${hash}`)
    await router.replace({ ...router.currentRoute.value, hash: '#100%' })
    expect(router.currentRoute.value.fullPath).toBe('/t#100%25')
  })
})

describe('createRouterMatcher', () => {
  test('describes its routes, and leaves params encoded', () => {
    const matcher = createRouterMatcher([{ path: '/u/:id/:tab?', alias: '/v/:id', name: 'u' }], {})
    const user = matcher.getRecordMatcher('u')
    matcher.addRoute({ path: 'more', name: 'more' }, user)
    expect(user.parse('/u/%20')).toEqual({ id: '%20', tab: '' })
    expect([user.parse('/x'), user.re.test('/u/1'), user.stringify({ id: '1' })]).toEqual([
      null,
      true,
      '/u/1',
    ])
    expect([user.alias[0].score, user.children[0].keys.length]).toEqual([[[80], [60]], 2])
    expect(matcher.resolve({ path: '/v/%20' }).params).toEqual({ id: '%20' })
    matcher.removeRoute(user)
    expect(matcher.getRoutes()).toEqual([])
  })

  test('serves a router as its table', () => {
    const matcher = createRouterMatcher(routesFor('a'), {})
    expect(modernRouter([], { matcher }).resolve('/a').matched[0]).toBe(
      matcher.getRoutes()[0].record,
    )
  })
})
