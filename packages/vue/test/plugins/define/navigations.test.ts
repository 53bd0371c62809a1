import { describe, expect, it } from 'vitest'
import { deferred, isVue2, page, routesFor, settle } from '../../harness'
import { apis } from '../../harness/apis'
import { starter } from './harness'

const POINTS = ['start', 'beforeLoad', 'afterLoad', 'beforeArrive']

describe.each(apis)('a plugin in navigations, %s API', (_, startApp) => {
  const start = starter(startApp)

  /** An app whose plugin answers for `/b`, and notes how each navigation ends. */
  async function guarded(point, answer) {
    const ends = []
    const errors = []
    const app = await start(({ guard, onEnd }) => {
      guard(point, (navigation) => (navigation.to.path === '/b' ? answer(navigation) : undefined))
      onEnd(({ to, status, error }) => ends.push([to.path, status, error].join(' ').trim()))
    })
    app.router.onError((error) => errors.push(error))
    ends.length = 0
    const push = (to) => (app.router.push(to).catch(() => {}), settle())
    return { ...app, ends, errors, push }
  }

  it('runs its hooks at the stated points, with one object for the navigation', async () => {
    const log = []
    const given = new Set()
    const hook = (name) => (navigation) => void (log.push(name), given.add(navigation))
    const guard = (name) => (_to, _from, next) => (log.push(name), next())
    const lazy = async () => (log.push('load'), page('b', { beforeRouteEnter: guard('enter') }))
    const routes = [
      { path: '/a', component: page('a', { beforeRouteLeave: guard('leave') }) },
      { path: '/b', component: lazy, beforeEnter: guard('beforeEnter') },
    ]
    const app = await start(
      (context) => {
        for (const point of POINTS) context.guard(point, hook(point))
        for (const name of ['onShown', 'onEnd', 'onArrive']) context[name](hook(name))
      },
      { routes },
    )
    app.router.beforeEach(guard('beforeEach'))
    app.router.beforeResolve(guard('beforeResolve'))
    app.vm.$watch('$route', () => log.push('watcher'))
    log.length = 0
    given.clear()
    await app.visit('/b')
    expect(log.filter((name) => name !== 'watcher').join(' ')).toBe(
      'start leave beforeEach beforeEnter beforeLoad load afterLoad enter beforeResolve beforeArrive onArrive onEnd onShown',
    )
    expect(log.indexOf('watcher')).toBeGreaterThan(log.indexOf('onArrive'))
    expect(given.size).toBe(1)
  })

  describe.each(POINTS)('a guard at %s', (point) => {
    const error = new Error('no')
    const throwing = () => {
      throw error
    }

    it.each([
      ['passes', () => true, 'b', ['/b arrived']],
      ['refuses', () => false, 'a', ['/b aborted']],
      ['refuses later', async () => false, 'a', ['/b aborted']],
      ['redirects', () => '/c', 'c', ['/b redirected', '/c arrived']],
      ['redirects by name', async () => ({ name: 'c' }), 'c', ['/b redirected', '/c arrived']],
      ['returns an error', () => error, 'a', ['/b failed Error: no']],
      ['throws', throwing, 'a', ['/b failed Error: no']],
      ['rejects', async () => throwing(), 'a', ['/b failed Error: no']],
    ])('%s', async (_, answer, text, ends) => {
      const app = await guarded(point, answer)
      await app.push('/b')
      expect([app.text(), app.ends]).toEqual([text, ends])
      expect(app.errors).toEqual(ends[0].includes('failed') ? [error] : [])
    })
  })

  it('aborts the signal of an overtaken navigation, and ignores its late answer', async () => {
    const answer = deferred()
    let waiting
    const app = await guarded(
      'beforeLoad',
      (navigation) => ((waiting = navigation), answer.promise),
    )
    await app.push('/b')
    expect([app.text(), waiting.pending, waiting.signal.aborted]).toEqual(['a', true, false])
    await app.push('/c')
    answer.resolve('/a')
    await app.push('/c')
    expect([app.text(), waiting.pending, waiting.signal.aborted]).toEqual(['c', false, true])
    expect(app.ends).toEqual(['/b cancelled', '/c arrived', '/c duplicated'])
  })

  it('tells what each navigation does to the history', async () => {
    const moves = []
    const app = await start(({ onArrive }) => onArrive(({ move }) => moves.push(move)))
    await app.visit('/b', '/c')
    await app.router.replace('/a')
    for (const delta of [-2, 1]) {
      app.router.go(delta)
      await settle()
    }
    const facts = moves.map((move) => [
      move.type,
      move.delta,
      move.entry - moves[0].entry,
      move.isNewEntry,
    ])
    expect(facts.slice(1)).toEqual([
      ['push', 0, 1, true],
      ['push', 0, 2, true],
      ['replace', 0, 2, false],
      ['pop', -2, 0, false],
      ['pop', 1, 1, false],
    ])
  })

  it.each(['onArrive', 'onEnd', 'onShown'])('reports what %s throws, and goes on', async (name) => {
    const seen = []
    const app = await start([
      (context) =>
        context[name](({ to }) => {
          if (to.path === '/b') throw new Error('broken')
        }),
      (context) => context[name](({ to }) => seen.push(to.path)),
    ])
    app.router.onError((error) => seen.push(error.message))
    await app.visit('/b')
    expect([app.text(), seen]).toEqual(['b', ['/a', 'broken', '/b']])
  })

  const noteShown =
    (seen) =>
    ({ onShown }) =>
      onShown(({ to }) => seen.push(`${to.fullPath} ${document.body.textContent.trim()}`))

  it('calls onShown for the first page, a new query, a functional page and no page', async () => {
    const seen = []
    const functional = isVue2
      ? { functional: true, render: (h) => h('p', 'f') }
      : Object.assign(() => 'f', { props: [] })
    const routes = [
      ...routesFor('a'),
      { path: '/f', component: functional },
      { path: '/none', name: 'none', components: {} },
    ]
    const app = await start(noteShown(seen), { routes })
    await app.visit('/a?x=1', '/f', '/none')
    expect(seen).toEqual(['/a a', '/a?x=1 a', '/f f', '/none '])
  })

  it('holds onShown through an out-in transition, and skips a page that never came', async () => {
    const seen = []
    const leaving = []
    const root = {
      methods: { leave: (_, done) => leaving.push(done) },
      template:
        '<transition mode="out-in" :css="false" @leave="leave"><router-view /></transition>',
    }
    const routes = routesFor('a', 'b', 'c')
    const app = await start(noteShown(seen), { root, routes })
    await app.visit('/b', '/c')
    expect(seen).toEqual(['/a a'])
    for (const done of leaving) done()
    await settle()
    expect(seen).toEqual(['/a a', '/c c'])
  })
})
