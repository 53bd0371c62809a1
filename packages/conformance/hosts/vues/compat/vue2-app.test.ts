// An app written for Vue 2 and vue-router 3, unchanged, on the migration build.
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import Vue from 'vue'
import Router from 'vue-switchyard'

const settle = () => new Promise((resolve) => setImmediate(resolve))

/** Vue tells such an app what to migrate. Nothing else may be logged, and none of it is ours. */
const logged: string[] = []
beforeEach(() => {
  for (const method of ['warn', 'error'] as const) {
    vi.spyOn(console, method).mockImplementation((...parts) => logged.push(parts.join(' ')))
  }
})
afterEach(() => {
  const isOurs = (text: string) => /^[^]*?\n\s*at <(\w+)/.exec(text)?.[1].startsWith('Router')
  const unexpected = (text: string) => !/deprecat|compat/.test(text) || isOurs(text)
  expect(logged.splice(0).filter(unexpected)).toEqual([])
})

async function start(routes: object[], at: string, template = '<router-view />') {
  Vue.use(Router)
  const router = new Router({ mode: 'history', routes })
  history.replaceState(null, '', at)
  document.body.innerHTML = '<div id="app"></div>'
  const App = { template: `<main>${template}</main>` }
  const vm = new Vue({ router, render: (h) => h(App) }).$mount('#app')
  await settle()
  return {
    router,
    vm,
    async visit(to: string) {
      await router.push(to).catch(() => {})
      await settle()
      return text()
    },
  }
}

const text = () => document.body.textContent
const page = (name: string, options?: object) => ({ template: `<p>${name}</p>`, ...options })
async function click(selector: string) {
  document.querySelector<HTMLElement>(selector)!.click()
  await settle()
}

test('it routes: links, nested views, `$route` and `$router`', async () => {
  const { router, vm } = await start(
    [
      { path: '/', component: page('home') },
      {
        path: '/users',
        component: page('users <router-view />'),
        children: [
          {
            path: ':id',
            component: page(`<b @click="$router.push('/')">{{ $route.params.id }}</b>`),
          },
        ],
      },
    ],
    '/',
    '<router-link to="/users/7" tag="li"></router-link><router-view />',
  )
  expect(text()).toBe('home')
  expect(vm.$router).toBe(router)
  await click('li')
  expect([text(), location.pathname, vm.$route.path]).toEqual(['users 7', '/users/7', '/users/7'])
  expect(document.querySelector('li')!.classList).toContain('router-link-active')
  await click('b')
  expect(text()).toBe('home')
  vm.$destroy()
})

test('component guards and a `$route` watcher run', async () => {
  const calls: string[] = []
  const component = page('user', {
    data: () => ({ name: 'vm' }),
    watch: { $route: (to) => calls.push(`watch ${to.path}`) },
    beforeRouteEnter: (_to, _from, next) => next((vm) => calls.push(`enter ${vm.name}`)),
    beforeRouteUpdate(_to, _from, next) {
      calls.push(`update ${this.name}`)
      next()
    },
    beforeRouteLeave(_to, _from, next) {
      calls.push(`leave ${this.name}`)
      next(false)
    },
  })
  const routes = [
    { path: '/u/:id', component },
    { path: '/', component: page('home') },
  ]
  const { visit, vm } = await start(routes, '/u/1')
  await visit('/u/2')
  expect(await visit('/')).toBe('user')
  expect(calls).toEqual(['enter vm', 'update vm', 'watch /u/2', 'leave vm'])
  vm.$destroy()
})

test('every kind of Vue 2 component can be a page', async () => {
  const components = {
    extended: Vue.extend(page('extended')),
    rendered: { render: (h) => h('p', 'rendered') },
    functional: { functional: true, render: (h) => h('p', 'functional') },
    lazy: () => Promise.resolve(page('lazy')),
    callback: (resolve) => resolve(page('callback')),
  }
  const routes = Object.entries(components).map(([name, component]) => ({
    path: `/${name}`,
    component,
  }))
  const layout = { render: (h) => h('router-view') }
  const children = routes.map((route) => ({ ...route, path: route.path.slice(1) }))
  const { visit, vm } = await start(
    [...routes, { path: '/in', component: layout, children }],
    '/in',
  )
  for (const name of Object.keys(components)) {
    expect([await visit(`/${name}`), await visit(`/in/${name}`)]).toEqual([name, name])
  }
  vm.$destroy()
})

test('`<transition>` and `<keep-alive>` around the view act on its pages', async () => {
  const counter = page('<b @click="clicks++">{{ clicks }}</b>', { data: () => ({ clicks: 0 }) })
  const { visit, vm } = await start(
    [
      { path: '/', component: counter },
      { path: '/other', component: page('other') },
    ],
    '/',
    '<transition :css="false"><keep-alive><router-view /></keep-alive></transition>',
  )
  await click('b')
  expect([await visit('/other'), await visit('/')]).toEqual(['other', '1'])
  vm.$destroy()
})

test('two root instances each have their own router', async () => {
  Vue.use(Router)
  const apps = ['one', 'two'].map((name) => {
    const router = new Router({ mode: 'abstract', routes: [{ path: '*', component: page(name) }] })
    router.push(`/${name}`)
    const template = '<div>{{ $route.path }} <router-view /></div>'
    return new Vue({ router, template }).$mount(document.createElement('div'))
  })
  await settle()
  expect(apps.map((vm) => vm.$el.textContent)).toEqual(['/one one', '/two two'])
  apps.forEach((vm) => vm.$destroy())
})
