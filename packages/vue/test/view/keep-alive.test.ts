import { describe, expect, it } from 'vitest'
import { counter, createJournal, layout, page, startApp } from '../harness'

/** An app on /a with the pages a, b and c, of which only c has no `meta.keepAlive`. */
async function start(root) {
  const { track, take } = createJournal()
  const routes = [
    ...['a', 'b', 'c'].map((name) => ({
      path: `/${name}`,
      component: track(counter(name)),
      meta: { keepAlive: name !== 'c' },
    })),
    { path: '/empty' },
  ]
  return { ...(await startApp({ routes, at: '/a', root })), take }
}

/** Clicks on a, b and c, comes round again, and names the pages that remember the click. */
async function survivors(app) {
  const names = ['b', 'c', 'a']
  for (const name of names) {
    await app.visit(`/${name}`)
    await app.click(`#${name}`)
  }
  const kept = []
  for (const name of names) {
    await app.visit(`/${name}`)
    expect(app.text()).toMatch(new RegExp(`^${name}:\\d+$`))
    if (app.text() !== `${name}:0`) kept.push(name)
  }
  return kept.sort()
}

const keyed = '<router-view :key="$route.fullPath" />'

describe.each([
  ['a plain view', (props) => `<keep-alive ${props}><router-view /></keep-alive>`],
  ['a keyed view', (props) => `<keep-alive ${props}>${keyed}</keep-alive>`],
  [
    'a plain view, in a transition',
    (props) =>
      `<transition :css="false"><keep-alive ${props}><router-view /></keep-alive></transition>`,
  ],
  [
    'a keyed view, in a transition',
    (props) => `<transition :css="false"><keep-alive ${props}>${keyed}</keep-alive></transition>`,
  ],
])('<keep-alive> around %s', (_, template) => {
  it.each([
    ['', ['a', 'b', 'c']],
    ['include="page-a,page-c"', ['a', 'c']],
    [`:include="['page-b']"`, ['b']],
    [':include="/-[ab]$/"', ['a', 'b']],
    [':include="[]"', []],
    ['exclude="page-b"', ['a', 'c']],
    ['include="page-a,page-b" exclude="page-a"', ['b']],
    [':max="3"', ['a', 'b', 'c']],
    [':max="2"', []],
  ])('with %j keeps %j', async (props, kept) => {
    expect(await survivors(await start(template(props)))).toEqual(kept)
  })

  it('activates and deactivates each page once', async () => {
    const app = await start(template(''))
    expect(app.take()).toEqual({ a: ['mounted', 'activated'] })
    await app.visit('/b')
    expect(app.take()).toEqual({ a: ['deactivated'], b: ['mounted', 'activated'] })
    await app.visit('/a')
    expect(app.take()).toEqual({ a: ['activated'], b: ['deactivated'] })
  })

  it('neither activates nor deactivates a page that it does not keep', async () => {
    const app = await start(template('exclude="page-b"'))
    app.take()
    await app.visit('/b', '/a')
    expect(app.take()).toEqual({ a: ['deactivated', 'activated'], b: ['mounted', 'unmounted'] })
  })

  it('unmounts the least recently shown page past `max`', async () => {
    const app = await start(template(':max="2"'))
    await app.visit('/b', '/a')
    app.take()
    await app.visit('/c')
    expect(app.take()).toEqual({
      a: ['deactivated'],
      b: ['unmounted'],
      c: ['mounted', 'activated'],
    })
  })

  it('unmounts a cached page that is taken out of `include`', async () => {
    const app = await start({
      data: () => ({ names: ['page-a', 'page-b'] }),
      template: template(':include="names"'),
    })
    await app.click('#a')
    await app.visit('/b')
    await app.click('#b')
    app.take()
    await app.set({ names: ['page-b'] })
    expect([app.take(), app.text()]).toEqual([{ a: ['unmounted'] }, 'b:1'])
    await app.visit('/a')
    expect(app.text()).toBe('a:0')
    await app.visit('/b')
    expect(app.text()).toBe('b:1')
  })

  it('keeps the active page once it is added to `include`, as tab bars do', async () => {
    const app = await start({ data: () => ({ names: [] }), template: template(':include="names"') })
    await app.click('#a')
    await app.set({ names: ['page-a'] })
    await app.visit('/b', '/a')
    expect(app.text()).toBe('a:1')
  })

  it('keeps its pages across a route with nothing to show', async () => {
    const app = await start(template(''))
    await app.click('#a')
    await app.visit('/empty')
    expect(app.text()).toBe('')
    await app.visit('/a')
    expect(app.text()).toBe('a:1')
  })

  it('unmounts every page with the app', async () => {
    const app = await start(template(''))
    await app.visit('/b')
    app.take()
    app.unmount()
    await app.set({})
    const { a, b } = app.take()
    expect([a, b.filter((event) => event !== 'deactivated')]).toEqual([
      ['unmounted'],
      ['unmounted'],
    ])
  })
})

describe('one component for many URLs', () => {
  const component = counter('item', {
    props: ['id'],
    template: '<button @click="clicks++">{{ id }}:{{ clicks }}</button>',
  })
  const routes = [{ path: '/item/:id', component, props: true }]

  it('has one instance under a plain view', async () => {
    const root = '<keep-alive><router-view /></keep-alive>'
    const app = await startApp({ routes, at: '/item/1', root })
    await app.click('button')
    await app.visit('/item/2')
    expect(app.text()).toBe('2:1')
  })

  it.each(['', 'include="page-item"'])(
    'has one for each key under a keyed view %s',
    async (props) => {
      const root = `<keep-alive ${props}>${keyed}</keep-alive>`
      const app = await startApp({ routes, at: '/item/1', root })
      await app.click('button')
      await app.visit('/item/2')
      expect(app.text()).toBe('2:0')
      await app.visit('/item/1?x=1')
      expect(app.text()).toBe('1:0')
      await app.visit('/item/1')
      expect(app.text()).toBe('1:1')
    },
  )
})

describe.each([
  ['plain', ''],
  ['keyed', ':key="$route.fullPath"'],
])('two %s views switched by meta.keepAlive', (_, key) => {
  const root = `
    <keep-alive><router-view v-if="$route.meta.keepAlive" ${key} /></keep-alive>
    <router-view v-if="!$route.meta.keepAlive" ${key} />`

  it('keep the pages that ask for it', async () => {
    expect(await survivors(await start(root))).toEqual(['a', 'b'])
  })

  it('mount each page in one view only', async () => {
    const app = await start(root)
    expect(app.take()).toEqual({ a: ['mounted', 'activated'] })
    await app.visit('/c')
    expect(app.take()).toEqual({ a: ['deactivated'], c: ['mounted'] })
    await app.visit('/b')
    expect(app.take()).toEqual({ b: ['mounted', 'activated'], c: ['unmounted'] })
    await app.visit('/c', '/a')
    expect(app.take()).toEqual({
      a: ['activated'],
      b: ['deactivated'],
      c: ['mounted', 'unmounted'],
    })
  })
})

describe('<keep-alive> in a nested page', () => {
  const cached = '<keep-alive><router-view /></keep-alive>'
  const children = ['a', 'b'].map((name) => ({ path: name, component: counter(name) }))
  const routes = (content) => [
    { path: '/top', component: layout('top', content), children },
    { path: '/out', component: page('out') },
  ]

  it.each([
    ['is lost with a parent that is not kept', '<router-view />', 'top a:0'],
    ['lasts as long as a parent that is kept', cached, 'top a:1'],
  ])('%s', async (_, root, text) => {
    const app = await startApp({ routes: routes(cached), at: '/top/a', root })
    await app.click('#a')
    await app.visit('/top/b', '/top/a')
    expect(app.text()).toBe('top a:1')
    await app.visit('/top/b', '/out', '/top/a')
    expect(app.text()).toBe(text)
  })

  it('is not implied by one around the parent', async () => {
    const app = await startApp({ routes: routes('<router-view />'), at: '/top/a', root: cached })
    await app.click('#a')
    await app.visit('/top/b', '/top/a')
    expect(app.text()).toBe('top a:0')
  })

  it('is not implied by one around a parent that is only a view', async () => {
    const routes = [{ path: '/top', component: { template: '<router-view />' }, children }]
    const app = await startApp({ routes, at: '/top/a', root: cached })
    await app.click('#a')
    await app.visit('/top/b', '/top/a')
    expect(app.text()).toBe('a:0')
  })
})

it('keeps the pages of a named view, and passes attributes and a ref to them', async () => {
  const routes = ['a', 'b'].map((name) => ({
    path: `/${name}`,
    components: { side: counter(name) },
  }))
  const root = '<keep-alive><router-view name="side" ref="page" class="view" /></keep-alive>'
  const app = await startApp({ routes, at: '/a', root })
  await app.click('#a')
  await app.visit('/b', '/a')
  expect([app.text(), app.find('#a').className, app.vm.$refs.page.clicks]).toEqual([
    'a:1',
    'view',
    1,
  ])
})
