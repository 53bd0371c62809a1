import { describe, expect, it } from 'vitest'
import { layout, settle } from '../../harness'
import { apis } from '../../harness/apis'
import { starter, wrapped } from './harness'

describe.each(apis)('pageCache with nested and named views, %s API', (_, startApp) => {
  const start = starter(startApp)

  const nested = (counted) => [
    {
      path: '/u/:id',
      component: counted('u', wrapped),
      meta: { keepAlive: 'params' },
      children: [{ path: ':tab', component: counted('t'), meta: { keepAlive: 'params' } }],
    },
  ]

  it('keeps children inside each instance of their parent', async () => {
    const app = await start(nested)
    expect(await app.tour('/u/1/a', '/u/1/b', '/u/2/a', '/u/1/a', '/u/1/b')).toBe(
      'u#1 t#2, u#1 t#3, u#4 t#5, u#1 t#2, u#1 t#3',
    )
  })

  it('evicts a child from a deactivated parent, and children with their parent', async () => {
    const app = await start(nested)
    await app.tour('/u/1/a', '/u/2/a', '/plain')
    app.cache.evict('/u/1/a')
    await settle()
    expect(app.living().sort()).toEqual(['t#4', 'u#1', 'u#3'])
    app.cache.evict(({ depth, route }) => depth === 0 && route.params.id === '2')
    await settle()
    expect([app.living(), app.cache.entries.length]).toEqual([['u#1'], 1])
    expect(await app.tour('/u/1/a')).toBe('u#1 t#5')
  })

  it('keeps the pages of a layout that several routes share', async () => {
    const component = layout('shell', wrapped)
    const section = (counted, name) => ({
      path: `/${name}`,
      component,
      children: [{ path: '', component: counted(name) }],
    })
    const app = await start((counted) => ['a', 'b'].map((name) => section(counted, name)), {
      root: '<router-view />',
      default: true,
      at: '/a',
    })
    expect(await app.tour('/b', '/a', '/b')).toBe('shell b#2, shell a#1, shell b#2')
    expect(app.tabs()).toEqual(['/a', '/b'])
  })

  it('keeps and evicts the named views of a record together', async () => {
    const views = (counted) => ({ default: counted('main'), side: counted('side') })
    const app = await start(
      (counted) => [{ path: '/:id', components: views(counted), meta: { keepAlive: 'params' } }],
      { root: `${wrapped}<keep-alive><router-view name="side" /></keep-alive>` },
    )
    expect(await app.tour('/1', '/2', '/1')).toBe('main#1 side#2, main#3 side#4, main#1 side#2')
    app.cache.evict('/2')
    await settle()
    expect(app.living()).toEqual(['main#1', 'side#2'])
  })
})
