import { describe, expect, it } from 'vitest'
import { counter, isVue2, layout, page, routesFor, settle } from '../../harness'
import { apis } from '../../harness/apis'
import { starter } from './harness'

describe.each(apis)('a plugin in views, %s API', (api, startApp) => {
  const start = starter(startApp)
  const nested = (child) => [
    { path: '/a', component: layout('a'), children: [{ path: '', component: child }] },
    ...routesFor('b'),
  ]

  it('describes each page', async () => {
    const seen = new Set()
    const routes = nested(page('child'))
    routes[0] = {
      ...routes[0],
      component: undefined,
      components: { default: layout('a'), side: page('side') },
    }
    await start(
      ({ onPage }) =>
        onPage(({ route, record, view, depth, component, isPinned, isActive }) => {
          const isOwn = route.matched[depth].components === record.components
          seen.add([component.label, view, depth, isOwn, isPinned, isActive].join(' '))
        }),
      { routes, root: '<router-view /><router-view name="side" />' },
    )
    expect([...seen].sort()).toEqual([
      'a default 0 true false true',
      'child default 1 true false true',
      'side side 0 true false true',
    ])
  })

  it.runIf(api === 'modern')('knows a view that was given its route', async () => {
    const seen = new Set()
    await start(
      ({ onPage }) => onPage(({ route, isPinned }) => seen.add(`${route.path} ${isPinned}`)),
      {
        root: `<router-view /><router-view :route="$router.resolve('/b')" />`,
      },
    )
    expect([...seen]).toEqual(['/a false', '/b true'])
  })

  it('knows a view inside a deactivated page', async () => {
    let last
    let renders
    const app = await start(
      ({ onPage, shallowRef }) => {
        renders = shallowRef(0)
        onPage(
          ({ depth, isActive, route }) => depth && (last = [renders.value, isActive, route.name]),
        )
      },
      { routes: nested(page('child')), root: '<keep-alive><router-view /></keep-alive>' },
    )
    await app.visit('/b')
    renders.value++
    await settle()
    expect(last).toEqual([1, false, undefined])
  })

  it('lets plugins change the component and props in turn, and follows their refs', async () => {
    const notice = page('notice', { props: ['text'], template: '<p>{{ text }}</p>' })
    const app = await start([
      ({ onPage, shallowRef }) => {
        const other = shallowRef(false)
        onPage((page) => {
          if (other.value !== false)
            Object.assign(page, { component: other.value, props: { text: 'one' } })
        })
        return { other }
      },
      ({ onPage }) => onPage((page) => page.props.text && (page.props.text += ' two')),
    ])
    const texts = []
    for (const component of [notice, undefined, false]) {
      app.plugins[0].other.value = component
      await settle()
      texts.push(app.text())
    }
    expect(texts).toEqual(['one two', '', 'a'])
  })

  it.each([
    [true, 'a:0'],
    [false, 'a:1'],
  ])('mounts afresh under another key, with followRoute: %s', async (follows, text) => {
    const app = await start(
      ({ onPage }) =>
        onPage((page) => {
          if (follows) page.followRoute()
          page.key = page.route.fullPath
        }),
      { routes: [{ path: '/a', component: counter('a') }] },
    )
    await app.click('#a')
    await app.visit('/a?x=1')
    expect(app.text()).toBe(text)
  })

  it('lets a plugin edit the node of a page', async () => {
    const app = await start(({ onPage }) =>
      onPage((page) =>
        page.editNode((node) => {
          if (isVue2) node.data.class = 'edited'
          else node.props.class = 'edited'
        }),
      ),
    )
    expect(app.find('.edited').textContent).toBe('a')
  })

  it.skipIf(isVue2)('shows a plugin the nodes of a view’s slot', async () => {
    const seen = []
    await start(({ onViewNodes }) => onViewNodes((node, depth) => seen.push([node.type, depth])), {
      root: '<router-view v-slot="{ Component }"><article><component :is="Component" /></article></router-view>',
    })
    expect(seen).toEqual([['article', 0]])
  })

  it('gives a component a `$route` of its own, from the first plugin that has one', async () => {
    const providing =
      (path) =>
      ({ provideRoute, shallowRef, resolve }) => {
        const route = shallowRef()
        provideRoute((instance) => {
          if ((instance.$options ?? instance.type).label !== 'own') return
          route.value ??= resolve(path)
          return route
        })
        return { moveTo: (to) => (route.value = resolve(to)) }
      }
    const own = page('own', { template: '<p>{{ $route.path }}</p>' })
    const app = await start([providing('/b'), providing('/c')], {
      root: { components: { own }, template: '{{ $route.path }} <own />' },
    })
    expect(app.text()).toBe('/a /b')
    app.plugins[0].moveTo('/c')
    await settle()
    expect(app.text()).toBe('/a /c')
  })
})
