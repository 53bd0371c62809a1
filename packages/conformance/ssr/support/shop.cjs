/** One app for the server and the browser, on any Vue and either API. */
module.exports = function defineShop(Vue, Switchyard, api) {
  const isVue2 = Vue.version < '3'
  const page = (name, content = '') => ({ name, template: `<div id="${name}">${content}</div>` })
  const lazy = (component) => () => Promise.resolve({ default: component })

  const User = {
    ...page('user', '<h1>{{ id }} {{ $route.query.tab }}</h1><router-view />'),
    props: ['id'],
  }
  const Counter = {
    ...page('counter', '<button @click="count++">{{ count }}</button>'),
    data: () => ({ count: 0 }),
  }
  const Composed = {
    ...page('composed', '<a :href="href" :class="{ on: isActive }">{{ route.params.id }}</a>'),
    setup() {
      Switchyard.onBeforeRouteLeave((to, from, next) => next())
      const { href, isActive } = Switchyard.useLink({ to: '/composed/1' })
      return { href, isActive, route: Switchyard.useRoute() }
    },
  }

  const routes = [
    { path: '/', component: page('home') },
    { path: '/counter', component: Counter },
    { path: '/composed/:id', component: Composed },
    {
      path: '/photos/:id',
      component: page('photo', '{{ $route.params.id }}'),
      meta: { modal: true },
    },
    { path: '/login', component: page('login') },
    { path: '/split', components: { default: page('wide'), side: lazy(page('side')) } },
    {
      path: '/users/:id',
      component: lazy(User),
      props: true,
      meta: { section: 'users' },
      children: [{ path: 'posts', name: 'posts', component: lazy(page('posts')) }],
    },
    { path: '/people/:id', redirect: (to) => `/users/${to.params.id}` },
    { path: '/admin', component: page('admin'), beforeEnter: (to, from, next) => next('/login') },
    { path: '/broken', component: () => Promise.reject(new Error('no such chunk')) },
  ]

  function createRouter(base) {
    const shared = { routes, scrollBehavior: () => undefined, plugins: [Switchyard.modalRoutes()] }
    if (api === 'classic') return new Switchyard({ mode: 'history', base, ...shared })
    const { createMemoryHistory, createWebHistory } = Switchyard
    const history = (typeof window === 'undefined' ? createMemoryHistory : createWebHistory)(base)
    return Switchyard.createRouter({ history, ...shared })
  }

  function createApp(router, view = '<router-view />') {
    const template = `<div id="shop"><nav>
      <router-link id="to-login" to="/login">Log in</router-link>
      <router-link id="to-counter" to="/counter">Counter</router-link>
      <router-link id="to-user" to="/users/7">User</router-link>
      <router-link id="to-photo" to="/photos/2">Photo</router-link>
      <router-link id="to-mail" to="mailto:shop@example.com">Mail</router-link>
      <router-link to="/users/7" custom v-slot="{ href, isActive }"><b :title="href">{{ isActive }}</b></router-link>
    </nav><main>${view}</main><aside><router-view name="side" /></aside><RouterModal /></div>`
    const components = { RouterModal: Switchyard.RouterModal }
    if (!isVue2) return Vue.createSSRApp({ components, template }).use(router)
    Vue.use(api === 'classic' ? Switchyard : router)
    return new Vue({ router, components, template })
  }

  return { routes, createRouter, createApp }
}
