import { describe, expect, it } from 'vitest'
import { h, version } from 'vue'
import { defineLoader, defineQuery, loaders, notFound, redirect } from 'vue-switchyard'
import { expectWarning, page, takeWarnings } from '../../harness'
import { apis } from '../../harness/apis'
import { manualLoader, Problem, Skeleton, startWithData, wait } from './support'

const routeOf = (path, load, more?) => ({ path, component: page('page'), load, ...more })
const shown = (path, load) => routeOf(path, load, { error: Problem })
const broken = defineLoader(() => Promise.reject(new Error('bug')))
const missing = defineLoader(notFound)

describe.each(apis)('failures of loaders, %s API', (_, startApp) => {
  const start = (routes, options?) => startWithData(startApp, routes, options)

  it('logs what an error view shows, if there is no onError', async () => {
    const app = await start([shown('/a', [broken]), shown('/b', [missing])], { onError: undefined })
    await app.go('/a')
    expectWarning('LOADER_FAILED', '"/a"', 'bug')
    await app.go('/b')
    expect([app.text(), takeWarnings()]).toEqual(['problem: Not found', []])
  })

  it('tells onError of each failure once, and of no redirect, 404 or aborted run', async () => {
    const [slow, lazy] = [manualLoader(), manualLoader(undefined, { lazy: true })]
    const app = await start([
      shown('/get', [defineLoader(({ get }) => get(broken)), broken]),
      shown('/missing', [missing]),
      shown('/moved', [defineLoader(() => redirect('/'))]),
      shown('/slow', [slow]),
      shown('/lazy', [lazy]),
      { path: '/chunk', component: () => Promise.reject(new Error('gone')), error: Problem },
    ])
    for (const to of ['/get', '/missing', '/moved', '/slow', '/lazy']) await app.go(to)
    await slow.fail(new Error('aborted'))
    await lazy.fail(new Error('late'))
    await app.go('/chunk')
    expect(app.failures).toEqual([
      ['bug', '/get'],
      ['late', '/lazy'],
      ['gone', '/chunk'],
    ])
    expect(app.errors).toEqual([])
  })

  it('shows the error view even if onError throws', async () => {
    const app = await start([shown('/a', [broken])], { onError: () => JSON.parse('') })
    await app.go('/a')
    expect([app.text(), app.errors]).toEqual(['problem: bug', [expect.any(SyntaxError)]])
    expect(() => loaders({ onError: true })).toThrow('BAD_OPTION')
  })

  it('says that notFound needs an error view, before or after arrival', async () => {
    const slow = manualLoader()
    const routes = [routeOf('/a', [missing]), routeOf('/b', [slow], { pending: Skeleton })]
    const app = await start(routes, { pendingDelay: 0 })
    await app.go('/a')
    expectWarning('NO_ERROR_VIEW', '"/a"', 'catch-all')
    await app.go('/b')
    await wait(1)
    await slow.fail({ status: 404 })
    expectWarning('NO_ERROR_VIEW', '"/b"')
  })

  it.runIf(version[0] === '3')('warns of a lazy view, and not of a functional one', async () => {
    const app = await start(
      [
        routeOf('/a', [broken], { error: ({ error }) => h('p', error.message) }),
        routeOf('/b', [manualLoader()], { pending: () => Promise.resolve(Skeleton) }),
      ],
      { pendingDelay: 0 },
    )
    await app.go('/a')
    expect([app.text(), takeWarnings()]).toEqual(['bug', []])
    await app.go('/b')
    await wait(1)
    expectWarning('LAZY_VIEW', 'Promise.resolve')
  })

  it.each([
    ['a query', [defineLoader(defineQuery({ page: 1 }))], /OUTSIDE_SETUP.*\.parse\(query\)/],
    ['a loader', [defineLoader(() => broken())], /OUTSIDE_SETUP.*get\(loader\)/],
    ['a bare function', async () => ({}), /NOT_A_LOADER.*wrap it in defineLoader/],
  ])('says what to do about %s in the wrong place', async (_name, load, message) => {
    const app = await start([routeOf('/a', load)])
    await app.go('/a')
    expect(app.errors[0].message).toMatch(message)
    expect(takeWarnings().filter((text) => !text.includes('inject()'))).toEqual([])
  })
})
