import { describe, expect, it } from 'vitest'
import { pageCache } from 'vue-switchyard'
import { isVue2, page } from '../../harness'
import { apis } from '../../harness/apis'
import { census, item, starter, wrapped } from './harness'

describe.each(apis)('pageCache as its pages see it, %s API', (_, startApp) => {
  const start = starter(startApp)

  it('neither activates a page that it does not keep, nor renames one that it does', async () => {
    const seen = []
    const component = page('p', {
      activated() {
        seen.push(`${this.$options.name} ${this.$route.path}`)
      },
    })
    const routes = [false, true].map((on) => ({
      path: `/${on}`,
      component,
      meta: { keepAlive: on },
    }))
    const app = await start(() => routes, { at: '/false' })
    await app.tour('/true', '/false', '/true')
    expect(seen).toEqual(['page-p /true', 'page-p /true'])
  })

  it('lets a cached or leaving page keep its `$route`', async () => {
    const seen = []
    const options = {
      watch: { $route: (to) => seen.push(`watch ${to.fullPath}`) },
      [isVue2 ? 'beforeDestroy' : 'beforeUnmount']() {
        seen.push(`left ${this.$route.fullPath}`)
      },
    }
    const component = page('p', { ...options, template: '<p>{{ $route.params.id.trim() }}</p>' })
    const app = await start(() => [
      { path: '/kept/:id', component, meta: { keepAlive: 'params' } },
      { path: '/once/:id', component },
    ])
    await app.tour('/kept/a', '/kept/b', '/once/c', '/once/d', '/plain', '/kept/a?x=1')
    expect(seen).toEqual(['watch /once/d', 'left /once/d', 'watch /kept/a?x=1'])
  })

  it('gives guards and refs the active instance', async () => {
    const seen = []
    const guards = {
      beforeRouteEnter: (to, from, next) => next((vm) => seen.push(`enter ${vm.serial}`)),
      beforeRouteLeave(to, from, next) {
        seen.push(`leave ${this.serial}`)
        next()
      },
    }
    const app = await start(
      (counted) => [
        { path: '/i/:id', component: counted('i', '', guards), meta: { keepAlive: 'params' } },
      ],
      { root: '<keep-alive><router-view ref="page" /></keep-alive>' },
    )
    await app.tour('/i/a', '/i/b', '/i/a', '/plain', '/i/b')
    expect([seen, app.vm.$refs.page.serial]).toEqual([['enter 1', 'leave 1', 'enter 2'], 2])
  })

  it('renders a tab bar from `entries`, and lets go of everything with the app', async () => {
    const cache = pageCache()
    const app = await startApp({
      routes: item('params')(census().counted),
      at: '/i/a',
      plugins: [cache],
      root: {
        computed: { tabs: () => cache.entries.map((entry) => entry.route.params.id).join('|') },
        template: `{{ tabs }} ${wrapped}`,
      },
    })
    await app.visit('/i/b', '/i/a')
    expect(app.text()).toBe('a|b i#1')
    app.unmount()
    expect(cache.entries).toEqual([])
  })
})
