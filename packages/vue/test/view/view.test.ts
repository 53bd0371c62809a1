import { describe, expect, it, vi } from 'vitest'
import {
  counter,
  createJournal,
  directive,
  layout,
  onNative,
  page,
  routesFor,
  startApp,
} from '../harness'

describe('which page shows', () => {
  it('is the matched one, with no element around it', async () => {
    const app = await startApp({ routes: routesFor('a', 'b'), at: '/a' })
    expect(app.find('main').innerHTML).toBe('<p>a</p>')
    await app.visit('/b')
    expect(app.find('main').innerHTML).toBe('<p>b</p>')
  })

  it('goes by depth, through components that are not pages', async () => {
    const components = { Frame: { template: '<div><router-view /></div>' } }
    const leaves = [{ path: 'leaf', component: page('leaf') }]
    const children = [{ path: 'mid', component: layout('mid'), children: leaves }]
    const routes = [{ path: '/', component: layout('top', '<Frame />', { components }), children }]
    const app = await startApp({ routes, at: '/mid/leaf' })
    expect(app.text()).toBe('top mid leaf')
    await app.visit('/mid')
    expect(app.text()).toBe('top mid')
    await app.visit('/')
    expect(app.text()).toBe('top')
  })

  it('passes through a page that is only a view', async () => {
    const children = routesFor('a', 'b')
    const routes = [{ path: '/', component: { template: '<router-view />' }, children }]
    const app = await startApp({ routes, at: '/a' })
    await app.visit('/b')
    expect(app.text()).toBe('b')
  })

  it('goes by name, and is nothing where the route has no such view', async () => {
    const routes = [
      { path: '/both', components: { default: page('main'), side: page('side') } },
      { path: '/side', components: { side: page('alone') } },
      ...routesFor('a'),
    ]
    const root = '<router-view /> | <router-view name="side" />'
    const app = await startApp({ routes, at: '/both', root })
    expect(app.text()).toBe('main | side')
    await app.visit('/side')
    expect(app.text()).toBe('| alone')
    await app.visit('/a')
    expect(app.text()).toBe('a |')
  })

  it('goes by name in a nested view', async () => {
    const children = [{ path: '', components: { default: page('body'), foot: page('foot') } }]
    const component = layout('top', '<router-view name="foot" /><router-view />')
    const app = await startApp({ routes: [{ path: '/', component, children }], at: '/' })
    expect(app.text()).toBe('top foot body')
  })

  it('follows a change of name', async () => {
    const routes = [{ path: '/', components: { one: page('one'), two: page('two') } }]
    const root = { data: () => ({ name: 'one' }), template: '<router-view :name="name" />' }
    const app = await startApp({ routes, at: '/', root })
    await app.set({ name: 'two' })
    expect(app.text()).toBe('two')
  })

  it('is right in a view that mounts later', async () => {
    const root = { data: () => ({ shown: false }), template: '<router-view v-if="shown" />' }
    const app = await startApp({ routes: routesFor('a', 'b'), at: '/a', root })
    await app.visit('/b')
    await app.set({ shown: true })
    expect(app.text()).toBe('b')
  })
})

describe('instances', () => {
  const item = counter('item')
  const routes = [
    { path: '/item/:id', component: item },
    { path: '/twin', component: item },
    ...routesFor('a'),
  ]

  it('are reused across params, and across routes with one component', async () => {
    const app = await startApp({ routes, at: '/item/1' })
    await app.click('#item')
    await app.visit('/item/2', '/twin')
    expect(app.text()).toBe('item:1')
    await app.visit('/a', '/item/1')
    expect(app.text()).toBe('item:0')
  })

  it('are replaced when the key changes', async () => {
    const app = await startApp({
      routes,
      at: '/item/1',
      root: '<router-view :key="$route.path" />',
    })
    await app.click('#item')
    await app.visit('/item/1?x=1')
    expect(app.text()).toBe('item:1')
    await app.visit('/item/2')
    expect(app.text()).toBe('item:0')
  })

  it('of a parent stay while its children change', async () => {
    const { track, take } = createJournal()
    const children = ['a', 'b'].map((name) => ({ path: name, component: track(page(name)) }))
    const routes = [{ path: '/', component: track(layout('top')), children }]
    const app = await startApp({ routes, at: '/a' })
    take()
    await app.visit('/b')
    expect(take()).toEqual({ a: ['unmounted'], b: ['mounted'] })
  })

  it('do not render again when only a child or the query changes', async () => {
    const updated = vi.fn()
    const children = [{ path: 'a', component: page('a', { updated }) }, ...routesFor('b')]
    const shell = layout('top', '<Frame />', {
      components: { Frame: { template: '<div><router-view /></div>' } },
      updated,
    })
    const app = await startApp({ routes: [{ path: '/', component: shell, children }], at: '/a' })
    await app.visit('/a?x=1', '/b')
    expect([app.text(), updated.mock.calls.length]).toEqual(['top b', 0])
  })
})

describe('what is put on the view reaches the page', () => {
  const start = (root, options) =>
    startApp({
      routes: ['a', 'b'].map((name) => ({ path: `/${name}`, component: page(name, options) })),
      at: '/a',
      root,
    })

  it('attributes, classes and styles', async () => {
    const app = await start({
      data: () => ({ title: 'one' }),
      template: '<router-view :title="title" class="view" :class="title" style="color: red" />',
    })
    await app.visit('/b')
    await app.set({ title: 'two' })
    const { title, className, style } = app.find('p')
    expect([title, className, style.color]).toEqual(['two', 'view two', 'red'])
  })

  it('props that the page declares', async () => {
    const app = await start(
      { data: () => ({ user: { name: 'one' } }), template: '<router-view :the-user="user" />' },
      { props: ['theUser'], template: '<p>{{ theUser.name }}</p>' },
    )
    await app.set({ user: { name: 'two' } })
    expect(app.find('main').innerHTML).toBe('<p>two</p>')
  })

  it('listeners, once each', async () => {
    const app = await start(
      {
        data: () => ({ heard: [] }),
        template: `<router-view @save="heard.push($event)" ${onNative('click')}="heard.push('click')" />`,
      },
      { emits: ['save'], template: `<p><b @click.stop="$emit('save', 7)" /></p>` },
    )
    await app.visit('/b')
    app.find('b').click()
    await app.click('p')
    expect([...app.vm.heard]).toEqual([7, 'click'])
  })

  it('v-show', async () => {
    const app = await start({
      data: () => ({ on: false }),
      template: '<router-view v-show="on" />',
    })
    expect(app.find('p').style.display).toBe('none')
    await app.visit('/b')
    expect(app.find('p').style.display).toBe('none')
    await app.set({ on: true })
    expect(app.find('p').style.display).toBe('')
  })

  it('a custom directive, once for each page', async () => {
    const seen = []
    const mark = directive((element, value) => seen.push(`${element.textContent} ${value}`))
    const app = await start({ directives: { mark }, template: '<router-view v-mark="7" />' })
    await app.visit('/b')
    expect(seen).toEqual(['a 7', 'b 7'])
  })

  it('a ref, through which the page’s methods are called', async () => {
    const methods = {
      who() {
        return this.$options.label
      },
    }
    const app = await start('<router-view ref="page" />', { methods })
    expect(app.vm.$refs.page.who()).toBe('a')
    await app.visit('/b')
    expect(app.vm.$refs.page.who()).toBe('b')
  })

  it('content, as the page’s slots', async () => {
    const app = await start(
      '<router-view><i>body</i><template #foot><i>foot</i></template></router-view>',
      { template: '<p><slot name="foot" /> <slot /></p>' },
    )
    expect(app.text()).toBe('foot body')
  })

  it('but the view’s own name does not', async () => {
    const app = await start('<router-view name="default" />')
    expect(app.find('main').innerHTML).toBe('<p>a</p>')
  })
})
