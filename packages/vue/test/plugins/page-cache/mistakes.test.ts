import { describe, expect, it } from 'vitest'
import { pageCache } from 'vue-switchyard'
import { expectWarning } from '../../harness'
import { apis } from '../../harness/apis'
import { item, starter } from './harness'

describe.each(apis)('pageCache set up wrongly, %s API', (_, startApp) => {
  const start = starter(startApp)

  it('warns when the view has no <keep-alive>, or one with a filter', async () => {
    const app = await start(item(true), { root: '<router-view />', at: '/i/a' })
    expectWarning('NO_KEEP_ALIVE', '/i/:id')
    expect(app.tabs()).toEqual([])
    await start(item(true), { root: '<keep-alive include="x"><router-view /></keep-alive>' })
    expectWarning('CACHE_FILTERED')
  })

  it('reports a bad `meta.keepAlive`, and shows the page', async () => {
    const app = await start(item('always'))
    expect(await app.tour('/i/a')).toBe('i#1')
    expectWarning('BAD_OPTION', 'meta.keepAlive of /i/:id')
  })
})

it.each([
  [{ max: 0 }, /BAD_OPTION.*"max"/],
  [{ default: 'always' }, /BAD_OPTION.*"default"/],
  [{ size: 3 }, /UNKNOWN_OPTION.*"size".*default, max/],
  [7, /BAD_OPTION.*an object/],
])('pageCache refuses %j', (options, message) => {
  expect(() => pageCache(options)).toThrow(message)
})

it('refuses a plugin that was not called, and a cache that serves another router', async () => {
  const start = (plugins) => apis[0][1]({ routes: [{ path: '/' }], at: '/', plugins })
  await expect(start([pageCache])).rejects.toThrow(/BAD_PLUGINS/)
  const cache = pageCache()
  await start([cache])
  await expect(start([cache])).rejects.toThrow(/PLUGIN_REUSED/)
})
