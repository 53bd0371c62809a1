import { describe, expect, test } from 'vitest'
import { pairs } from './support/pairs'
import { open, page, routesFor } from './support/tab'

const MiB = 1024 * 1024

function nested(levels) {
  return [
    {
      path: levels % 100 ? 'x' : '/x',
      component: page('x'),
      children: levels > 1 ? nested(levels - 1) : [],
    },
  ]
}

describe.each(pairs)('limits, $name', (pair) => {
  test('a URL may have 2 MiB', async () => {
    const app = await open(pair, '/a', {
      routes: [...routesFor('a'), { path: '/:rest+', component: page('rest') }],
    })
    expect(pair.resolve(app.router, '/x'.repeat(MiB)).matched).toHaveLength(1)
    for (const to of ['/x'.repeat(MiB) + 'x', { path: '/a', query: { q: 'é'.repeat(MiB / 2) } }]) {
      await expect((async () => app.router.push(to))()).rejects.toThrow('URL_TOO_LONG: 2 MiB')
    }
    expect(app.route().fullPath).toBe('/a')
  })

  test('routes may nest 100 deep, and not in a cycle', () => {
    const router = pair.createRouter({ routes: nested(100) })
    const cycle = { path: '/cycle', children: [] }
    cycle.children.push(cycle)
    const tooDeep = { path: '/top', children: nested(100) }
    expect(() => router.addRoute(tooDeep)).toThrow(/ROUTES_TOO_DEEP: .*100$/)
    expect(() => router.setRoutes([cycle])).toThrow('ROUTE_CYCLE: /cycle')
    expect(pair.resolve(router, '/x'.repeat(100)).matched).toHaveLength(100)
    expect(router.getRoutes()).toHaveLength(100)
  })

  test.for(['table', 'guard'])('a %s may redirect 30 times', async (by) => {
    const onward = ({ params }) => (+params.left ? `/hop/${params.left - 1}` : '/b')
    const chain = Array.from({ length: 31 }, (_, left) => ({
      path: `/hop/${left}`,
      redirect: onward({ params: { left } }),
    }))
    const app = await open(pair, '/a', {
      routes: [
        ...routesFor('a', 'b'),
        ...(by === 'table' ? chain : [{ path: '/hop/:left', component: page('hop') }]),
      ],
    })
    app.router.beforeEach((to, _from, next) => next(to.params.left ? onward(to) : undefined))
    await app.push('/hop/30')
    expect([app.text(), app.errors.splice(0).map(({ code }) => code)]).toEqual([
      'a',
      ['REDIRECT_LOOP'],
    ])
    await app.push('/hop/29')
    expect([app.text(), app.errors]).toEqual(['b', []])
  })
})
