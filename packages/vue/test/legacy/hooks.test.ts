import { describe, expect, it, vi } from 'vitest'
import { counter, deferred, page, settle, takeWarnings, startLegacy } from './harness'

const home = { component: page('home') }
const withHooks = (route, template = `<p>{{ $loadingRouteData ? 'loading' : user }}</p>`) => ({
  component: { data: () => ({ user: null }), template, route },
})

describe('0.7 hooks', () => {
  it('$loadingRouteData is true until the data is there; stale data is dropped', async () => {
    const replies = { 1: deferred(), 2: deferred() }
    const data = ({ to }) => replies[to.params.id].promise
    const app = await startLegacy({ '/u/:id': withHooks({ data }) })
    await app.go('/u/1')
    await app.go('/u/2')
    expect(app.text()).toBe('loading')
    replies[2].resolve({ user: 'second' })
    replies[1].resolve({ user: 'first' })
    await settle()
    expect(app.text()).toBe('second')
  })

  it.each(['data', 'activate'])(
    'the old page shows while %s holds the new one back',
    async (hook) => {
      const reply = deferred()
      async function load() {
        this.user = await reply.promise
      }
      const slow = withHooks(
        { waitForData: hook === 'data', [hook]: load },
        '<p>{{ user.name }}</p>',
      )
      const app = await startLegacy({
        '/': home,
        '/slow': slow,
        '/other': { component: page('other') },
      })
      await app.go('/slow')
      expect([app.text(), app.router.app.$route.path]).toEqual(['home', '/slow'])
      await app.go('/other')
      expect(app.text()).toBe('other')
      await app.go('/slow')
      reply.resolve({ name: 'ready' })
      await settle()
      expect(app.text()).toBe('ready')
    },
  )

  it('abort and redirect still work once $route has changed', async () => {
    const app = await startLegacy({
      '/': home,
      '/gone': withHooks({ data: ({ abort }) => abort() }),
      '/old/:id': withHooks({ activate: ({ redirect }) => redirect('/new/:id') }),
      '/new/:id': { component: page('new') },
    })
    await app.go('/gone')
    expect([app.text(), app.router.app.$route.path]).toEqual(['home', '/'])
    await app.go('/old/7?q=1')
    expect([app.text(), app.router.app.$route.path]).toEqual(['new', '/new/7?q=1'])
  })

  it('a refused first page gives way to the root', async () => {
    history.replaceState(null, '', '#!/locked')
    const routes = { '/': home, '/locked': withHooks({ canActivate: () => false }) }
    const app = await startLegacy(routes, undefined, {})
    expect([app.text(), location.hash]).toEqual(['home', '#!/'])
  })

  it('an overtaken transition runs no further hook', async () => {
    const reply = deferred()
    const deactivate = vi.fn()
    const app = await startLegacy({
      '/': withHooks({ deactivate }, '<p>home</p>'),
      '/slow': withHooks({ canActivate: () => reply.promise }),
    })
    await app.go('/slow')
    await app.go('/')
    reply.resolve(true)
    await settle()
    expect([app.text(), deactivate.mock.calls.length]).toEqual(['home', 0])
  })

  it('runs the hooks of mixins first, and logs an error unless told not to', async () => {
    const mixins = [{ route: { data: () => ({ user: 'mixed', more: 'in' }) } }]
    const route = { data: () => ({ user: 'own' }) }
    const template = '<p>{{ user }} {{ more }}</p>'
    const routes = {
      '/': { component: { mixins, route, template, data: () => ({ user: '', more: '' }) } },
      '/broken': withHooks({ canActivate: () => Promise.reject(new Error('broken')) }),
    }
    for (const suppressTransitionError of [false, true]) {
      const app = await startLegacy(routes, undefined, { abstract: true, suppressTransitionError })
      await app.go('/broken')
      expect([app.text(), takeWarnings()]).toEqual([
        'own in',
        suppressTransitionError ? [] : ['broken'],
      ])
    }
  })

  it('the view takes keep-alive and transition, and passes on its attributes', async () => {
    const activate = vi.fn()
    const app = await startLegacy(
      { '/a/:n': { component: counter('a', { route: { activate, canReuse: false } }) }, '/': home },
      '<router-view class="view" keep-alive transition="fade"></router-view>',
    )
    await app.go('/a/1')
    await app.click('button.view.fade-enter-active')
    await app.go('/')
    await app.go('/a/2')
    await app.go('/a/3')
    expect([app.find('button').textContent, activate.mock.calls.length]).toEqual(['a:1', 3])
  })
})
