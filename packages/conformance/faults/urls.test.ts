import { describe, expect, test } from 'vitest'
import { pairs } from './support/pairs'
import { address, open, page } from './support/tab'

describe.each(pairs)('URLs, $name', (pair) => {
  const anything = [{ path: pair.catchAll, component: page('any') }]
  const resolve = (routes, to, options) =>
    pair.resolve(pair.createRouter({ routes, ...options }), to)

  test('these tests run a production build, on their own Vue', () => {
    expect(pair.Vue.version.startsWith(pair.version)).toBe(true)
    expect(() => pair.createRouter({ routes: 7 })).toThrow(/^\[switchyard] BAD_ROUTES: routes$/)
  })

  test.for([
    ['100%', '100%'],
    ['%252520', '%2520'],
    ['%E0%A4%A', '%E0%A4%A'],
    ['caf%C3%A9%2', 'café%2'],
    ['%C0%80%ED%A0%80%F0%9F%9A%82', '%C0%80%ED%A0%80🚂'],
  ])('%s is decoded once, in a param and in the query', async ([given, value]) => {
    const routes = [{ path: '/:text', component: page('text') }]
    const app = await open(pair, `/${given}?q=${given}`, { mode: 'history', routes })
    const read = () => [app.route().params.text, app.route().query.q]
    expect(read()).toEqual([value, value])
    await app.push('/other')
    await app.go(-1)
    expect(read()).toEqual([value, value])
  })

  test.for(['/à-propos', '/关于', '/한글', '/a b'])('%s matches in every spelling', (path) => {
    const routes = [
      { path: `${path}/:id`, alias: `/also${path}/:id`, name: 'it', component: page('it') },
    ]
    for (const form of [path, path.normalize('NFD')]) {
      for (const url of [form, encodeURI(form), encodeURI(form).toLowerCase()]) {
        expect(resolve(routes, `${url}/7`).params.id, url).toBe('7')
        expect(resolve(routes, `/also${url}/7`).matched, url).toHaveLength(1)
      }
    }
  })

  test.for(['push', 'replace'])('%s of a query or a hash leaves the rest alone', async (method) => {
    const path = '/a%2fb/%7E%41//c%20d'
    const app = await open(pair, `${path}?q=a%20b&list=1,2&bare#%41%2f`, {
      mode: 'history',
      routes: anything,
    })
    await app[method]({ query: { q: 'a' } })
    expect(address()).toBe(`${path}?q=a#%41%2f`)
    await app[method]('?q=a%20b&list=1,2&bare')
    await app[method]({ hash: '#new' })
    expect(address()).toBe(`${path}?q=a%20b&list=1,2&bare#new`)
  })

  test('any query key is an own string on an ordinary object', () => {
    const search = '?toString=foo&constructor=x&__proto__=y&s=a+b'
    const entries = [
      ['toString', 'foo'],
      ['constructor', 'x'],
      ['__proto__', 'y'],
      ['s', 'a b'],
    ]
    const { query } = resolve(anything, '/' + search)
    expect(Object.entries(query)).toEqual(entries)
    expect(Object.getPrototypeOf(query)).toBe(Object.prototype)
    expect(Object.entries(resolve(anything, { path: '/', query }).query)).toEqual(entries)
  })

  test.for(['history', 'hash'])(
    'nothing leaves the origin or the base in %s mode',
    async (mode) => {
      const app = await open(pair, '/app/', { mode, base: '/app/', routes: anything })
      const hosts = ['//host', '/\\host', '///host', '\\\\host', '/\t/host', '/\n/host', ' //host']
      const dots = ['/.//host', '/..//host', '/a/..//host', '/%2e%2E/out', '../../../out']
      for (const to of [...hosts, ...dots, 'javascript:x', 'data:text/html,x', 'https://host/']) {
        for (const given of [to, { path: to }]) {
          const url = new URL(pair.resolve(app.router, given).href, location.href)
          await app.router.replace(given).catch(() => {})
          for (const { href } of [url, location])
            expect(href, to).toContain(`${location.origin}/app/`)
        }
      }
      expect(app.errors).toEqual([])
    },
  )

  test('a param cannot climb out of its route', () => {
    const routes = [{ path: '/files/:id/view', name: 'file', component: page('file') }]
    const climb = () => resolve(routes, { name: 'file', params: { id: '..' } }).path
    if (pair.api === 'modern') expect(climb).toThrow('BAD_PARAM')
    else expect(climb()).toBe('/')
  })

  test.for([
    ['app', '/app/x', '/x'],
    ['/app/', '/app', '/'],
    ['/app', '/APP/x?q#h', '/x?q#h'],
    ['/app', '/application/x', '/application/x'],
    ['/app', '/app/app/x', '/app/x'],
    ['/é/b', '/%c3%a9/b/x', '/x'],
    [undefined, '/from-tag/x', '/x'],
  ])('under the base %s, %s is %s', async ([base, url, fullPath]) => {
    document.head.append(Object.assign(document.createElement('base'), { href: '/from-tag/' }))
    const app = await open(pair, url, { mode: 'history', base, routes: anything })
    expect(app.route().fullPath).toBe(fullPath)
  })

  test.for([undefined, '/other/'])(
    'hash mode keeps what is before the # (base %s)',
    async (base) => {
      document.head.append(Object.assign(document.createElement('base'), { href: '/from-tag/' }))
      const app = await open(pair, '/dir/page.html?x=1', { mode: 'hash', base, routes: anything })
      await app.push('/a?y=2')
      expect([address(), app.route().query]).toEqual(['/dir/page.html?x=1#/a?y=2', { y: '2' }])
    },
  )

  test.for([
    ['/users/7/', { id: '7' }, {}, ''],
    ['/users/7?', { id: '7' }, {}, ''],
    ['/users/a b?q=c d', { id: 'a b' }, { q: 'c d' }, ''],
    [
      '/users/7?utm_source=x&fbclid=a=b#top',
      { id: '7' },
      { utm_source: 'x', fbclid: 'a=b' },
      '#top',
    ],
    ['/users/\ud800?q=\udc00', { id: '\ud800' }, { q: '\udc00' }, ''],
  ])('the pasted URL %j resolves', ([url, params, query, hash]) => {
    const routes = [{ path: '/users/:id', component: page('user') }]
    expect(resolve(routes, url)).toMatchObject({ params, query, hash })
    expect(resolve(routes, '/users/7#').params).toEqual({ id: '7' })
  })
})
