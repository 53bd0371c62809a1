import { describe, expect, it, vi } from 'vitest'
import { counter, layout, page, startApp } from '../harness'

describe('<router-view v-slot>', () => {
  const slot = (content) => `<router-view v-slot="{ Component, route }">${content}</router-view>`
  const routes = ['a', 'b'].map((name) => ({ path: `/${name}`, component: counter(name) }))

  it('is given the page and the route', async () => {
    const root = slot('<h1>{{ route.fullPath }}</h1><component :is="Component" />')
    const app = await startApp({ routes, at: '/a', root })
    expect(app.text()).toBe('/a a:0')
    await app.visit('/b', '/b?x=1')
    expect(app.text()).toBe('/b?x=1 b:0')
  })

  it('is given no page where none matches', async () => {
    const component = layout(
      'top',
      slot('<component v-if="Component" :is="Component" /><i v-else>none</i>'),
    )
    const app = await startApp({ routes: [{ path: '/', component, children: routes }], at: '/' })
    expect(app.text()).toBe('top none')
    await app.visit('/a')
    expect(app.text()).toBe('top a:0')
  })

  it('passes the route’s props and the view’s attributes', async () => {
    const component = page('user', { props: ['id'], template: '<p>{{ id }}</p>' })
    const app = await startApp({
      routes: [{ path: '/:id', component, props: true }],
      at: '/7',
      root: '<router-view class="view" v-slot="{ Component }"><component :is="Component" /></router-view>',
    })
    expect([app.text(), app.find('p').className]).toEqual(['7', 'view'])
  })

  it('keeps pages alive inside a transition', async () => {
    const root = slot(
      '<transition :css="false"><keep-alive include="page-a"><component :is="Component" /></keep-alive></transition>',
    )
    const app = await startApp({ routes, at: '/a', root })
    await app.click('#a')
    await app.visit('/b')
    await app.click('#b')
    await app.visit('/a')
    expect(app.text()).toBe('a:1')
    await app.visit('/b')
    expect(app.text()).toBe('b:0')
  })

  it('runs the guards of a page that has a key and a ref', async () => {
    const left = vi.fn()
    const component = page('item', {
      beforeRouteLeave(to, from, next) {
        left(this.$el.textContent)
        next()
      },
    })
    const app = await startApp({
      routes: [{ path: '/item/:id', component }, ...routes],
      at: '/item/1',
      root: slot(
        '<keep-alive><component :is="Component" :key="route.path" ref="page" /></keep-alive>',
      ),
    })
    await app.visit('/item/2', '/item/1')
    expect(app.vm.$refs.page.$options.label).toBe('item')
    await app.visit('/a')
    expect(left.mock.calls).toEqual([['item']])
  })
})
