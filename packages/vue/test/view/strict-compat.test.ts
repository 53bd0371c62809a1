import { describe, expect, it } from 'vitest'
import { expectWarning, isVue2, page } from '../harness'
import { apis } from '../harness/apis'

const routes = [{ path: '/u/:id', component: page('user', { data: () => ({ own: 1 }) }) }]

describe.runIf(isVue2).each(apis)('the template that holds a view, %s API', (_, startApp) => {
  it.each([
    [true, 'new user'],
    [false, 'old user'],
  ])('with strictCompat: %s shows "%s" after a change of params', async (strictCompat, text) => {
    let word = 'old'
    const root = { methods: { read: () => word }, template: '{{ read() }} <router-view />' }
    const app = await startApp({ routes, at: '/u/1', root, strictCompat })
    word = 'new'
    await app.visit('/u/2')
    expect(app.text()).toBe(text)
  })
})

describe.skipIf(isVue2)('a `ref` on a view', () => {
  async function start(api, strictCompat?) {
    const root = '<router-view ref="view" />'
    return (await apis[api][1]({ routes, at: '/u/1', root, strictCompat })).vm.$refs.view
  }

  it('is the view with strictCompat in the modern API', async () => {
    const view = await start(1, true)
    expect([view.$options.name, view.own]).toEqual(['RouterView', undefined])
  })

  it('is the page in the classic API, as in vue-router 3', async () => {
    expect((await start(0, true)).$options.name).toBe('page-user')
  })

  it('warns once where the answer would have been the view’s', async () => {
    const view = await start(1)
    expect([view.own, view.$options.name]).toEqual([1, 'page-user'])
    expect([view.$refs, view.$refs]).toEqual([{}, {}])
    expectWarning('STRICT_COMPAT', '"ref"')
  })
})
