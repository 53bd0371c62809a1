import { describe, expect, it, vi } from 'vitest'
import * as entry from 'vue-switchyard'
import { routesFor } from '../harness'
import { apis } from '../harness/apis'

const names = [
  'pageCache',
  'scrollRestoration',
  'pageTitle',
  'announcer',
  'prefetch',
  'chunkRecovery',
  'viewTransitions',
]

describe.each(names)('%s', (name) => {
  it('refuses options that it does not have', () => {
    expect(() => entry[name]({ colour: 1 })).toThrow(
      `UNKNOWN_OPTION: ${name} has no option "colour"`,
    )
    expect(() => entry[name]('yes')).toThrow(/BAD_OPTION.*an object/)
  })

  it('serves a router once', async () => {
    const plugins = [entry[name](), entry[name]()]
    await expect(apis[0][1]({ routes: [], at: '/', plugins })).rejects.toThrow(/PLUGIN_REUSED/)
  })
})

it.each([
  ['prefetch', { on: 'hover' }, /BAD_OPTION.*"on".*"intent" or "visible"/],
  ['pageTitle', { format: '%s | Shop' }, /BAD_OPTION.*"format".*a function/],
])('%s refuses %j', (name, options, message) => {
  expect(() => entry[name](options)).toThrow(message)
})

it.each(apis)(
  'all plugins serve the %s API together, and leave nothing behind',
  async (_, startApp) => {
    const scrollTo = vi.spyOn(window, 'scrollTo').mockImplementation(() => {})
    const app = await startApp({
      routes: routesFor('a', 'b').map((route) => ({ ...route, meta: { title: route.name } })),
      at: '/a',
      root: '<keep-alive><router-view /></keep-alive>',
      plugins: names.map((name) => entry[name]()),
    })
    await app.visit('/b')
    expect([app.text(), document.title, document.activeElement.textContent]).toEqual([
      'b',
      'b',
      'b',
    ])
    expect(scrollTo).toHaveBeenCalledExactlyOnceWith({ left: 0, top: 0, behavior: 'instant' })
    app.unmount()
    expect(document.body.innerHTML).toBe('')
  },
)
