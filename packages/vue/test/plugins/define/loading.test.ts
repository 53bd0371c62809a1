import { describe, expect, it } from 'vitest'
import { deferred, page, routesFor, settle } from '../../harness'
import { apis } from '../../harness/apis'
import { starter } from './harness'

describe.each(apis)('a plugin that loads data, %s API', (_, startApp) => {
  const start = starter(startApp)

  it('reads its own fields of a route, and the exports of a lazy module', async () => {
    const module = { __esModule: true, default: page('a'), extra: 'export' }
    const seen = []
    await start(
      ({ guard, configOf, moduleOf }) =>
        guard(
          'afterLoad',
          ({
            to: {
              matched: [record],
            },
          }) => {
            seen.push(configOf(record).extra, moduleOf(record.components.default).extra)
          },
        ),
      { routes: [{ path: '/a', extra: 'field', component: async () => module }] },
    )
    expect(seen).toEqual(['field', 'export'])
  })

  it('goes on without a lazy component, shows a stand-in, and revisits', async () => {
    let isThere = false
    const component = () =>
      isThere ? Promise.resolve(page('b')) : Promise.reject(new Error('gone'))
    const errors = []
    const app = await start(
      ({ onLoadError, onArrive, onPage, revisit, reportError, shallowRef }) => {
        const failure = shallowRef()
        onLoadError((_navigation, _record, error) => (reportError(error), true))
        onArrive(({ error }) => (failure.value = error))
        onPage((shown) => failure.value && (shown.component = page('problem')))
        return { revisit }
      },
      { routes: [...routesFor('a'), { path: '/b', component }] },
    )
    app.router.onError((error) => errors.push(error.message))
    await app.visit('/b')
    expect([app.text(), errors]).toEqual(['problem', ['gone']])
    isThere = true
    await app.plugins[0].revisit()
    await settle()
    expect(app.text()).toBe('b')
  })

  it('defers a page, and with it onBeforeShow and onShown', async () => {
    const log = []
    const gate = deferred()
    let finish
    const app = await start(({ guard, deferPage, onBeforeShow, onShown }) => {
      guard('afterLoad', (navigation) => {
        if (navigation.to.path === '/b') finish = deferPage(navigation)
      })
      onBeforeShow(({ to }) => (log.push(`before ${to.path}`), finish && gate.promise))
      onShown(({ to }) => log.push(`shown ${to.path}`))
    })
    await app.visit('/b')
    expect(log.splice(0)).toEqual(['before /a', 'shown /a'])
    finish(() => log.push('show'))
    await settle()
    expect(log.splice(0)).toEqual(['before /b'])
    gate.resolve()
    await settle()
    expect(log).toEqual(['show', 'shown /b'])
  })
})
