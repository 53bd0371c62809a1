import { describe, expect, it, onTestFinished } from 'vitest'
import { isVue2, layout, page, watchUpdates } from '../harness'
import { apis } from '../harness/apis'

describe.each(apis)('what a navigation renders again, %s API', (_, startApp) => {
  const routes = [
    { path: '/other', component: page('other') },
    {
      path: '/shop',
      component: layout('shop'),
      children: [
        { path: 'list', component: page('list') },
        {
          path: 'item/:id',
          name: 'item',
          props: true,
          component: page('item', { props: ['id'], template: '<p>{{ id }}</p>' }),
        },
      ],
    },
  ]
  // The links stand in the very template that holds the view.
  const template = `
    <router-link v-for="n in 50" :key="n" :id="n" :to="'/shop/item/' + n"><b>{{ n }}</b> {{ word }}</router-link>
    <router-view />`

  async function start() {
    const root = { label: 'root', data: () => ({ word: 'old' }), template }
    const app = await startApp({ routes, at: '/shop/list', root })
    const rendered = []
    function note(vm) {
      // A view is part of the template that holds it on Vue 2, and a component of its own on Vue 3.
      const isView = isVue2
        ? /root|shop/.test(vm.$options.label)
        : vm.$options.name === 'RouterView'
      const owner = (isView && !isVue2 ? vm.$parent : vm).$options.label
      rendered.push(vm.$props?.to ? `link ${vm.$el.id}` : isView ? `view in ${owner}` : owner)
    }
    onTestFinished(watchUpdates(note))
    return { ...app, after: async (to) => (await app.visit(to), rendered.splice(0).sort()) }
  }

  it('is only the views and links whose output changes', async () => {
    const { after } = await start()
    expect(await after('/shop/list?page=2')).toEqual([])
    expect(await after('/shop/item/1')).toEqual(['link 1', 'view in shop'])
    expect(await after('/shop/item/2')).toEqual(['item', 'link 1', 'link 2', 'view in shop'])
    expect(await after('/other')).toEqual(['link 2', 'view in root'])
  })

  it('still includes a link whose content changes', async () => {
    const app = await start()
    await app.visit('/other')
    await app.set({ word: 'new' })
    expect(app.find('a').textContent).toBe('1 new')
  })
})
