import { describe, expect, it } from 'vitest'
import { isVue2, layout, page, routesFor } from '../harness'
import { apis } from '../harness/apis'

const Shell = layout('shell')
const Frame = { template: '<div>shell <slot :any="1" /></div>' }
const functional = (render, options?) => ({ functional: true, render, ...options })

describe.runIf(isVue2).each(apis)('a functional page on Vue 2, %s API', (_, startApp) => {
  it.each([
    ['drops its data', (h) => h('p', 'f')],
    ['gives its data to an element', (h, { data }) => h('p', data, 'f')],
    ['gives a copy to an element', (h, { data }) => h('p', { ...data }, 'f')],
    ['gives its data to a component', (h, { data }) => h(page('f'), data)],
    ['has several roots', (h) => [h('p', 'f'), h('p')]],
  ])('works if it %s', async (_, render) => {
    const routes = [
      { path: '/f/:n', component: functional(render), props: true },
      ...routesFor('a'),
    ]
    const app = await startApp({ routes, at: '/f/1' })
    for (const path of ['/f/2', '/a', '/f/1']) {
      await app.visit(path)
      expect(app.text()).toBe(path[1])
    }
  })

  it.each([
    ['a view', (h) => h('div', ['shell', h('router-view')])],
    ['a view with its data', (h, { data }) => h('div', ['shell', h('router-view', data)])],
    ['a view, by its parent', (_, { parent }) => ['shell ', parent.$createElement('router-view')]],
    ['a component with a view', (h) => h(Shell)],
    ['that component with its data', (h, { data }) => h(Shell, data)],
    ['that component with a copy', (h, { data }) => h(Shell, { ...data })],
    ['a view in a slot', (h) => h(Frame, { scopedSlots: { default: () => h('router-view') } })],
  ])('is a layout if it renders %s', async (_, render) => {
    const component = functional(render)
    const children = ['x', 'y'].map((path) => ({ path, component: page(path) }))
    const inner = { path: 'in', component, children }
    const routes = [{ path: '/f', component, children: [...children, inner] }]
    const app = await startApp({ routes, at: '/f/x' })
    const seen = [app.text()]
    for (const path of ['/f/y', '/f/in/x', '/f/in/y', '/f/x']) {
      await app.visit(path)
      seen.push(app.text())
    }
    expect(seen).toEqual(['shell x', 'shell y', 'shell shell x', 'shell shell y', 'shell x'])
  })

  it('can pass its props on', async () => {
    const Inner = { props: ['id'], template: '<p>{{ id }}</p>' }
    const component = functional((h, { data }) => h(Inner, data), { props: ['id'] })
    const app = await startApp({ routes: [{ path: '/:id', component, props: true }], at: '/7' })
    expect(app.find('p').outerHTML).toBe('<p>7</p>')
  })

  it('gets the named slots of the view', async () => {
    const component = functional((h, { slots }) => h('p', slots().side))
    const root = '<router-view><b slot="side">side</b></router-view>'
    expect((await startApp({ routes: [{ path: '/', component }], at: '/', root })).text()).toBe(
      'side',
    )
  })
})
