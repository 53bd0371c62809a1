import { describe, expect, it } from 'vitest'
import { pageCache } from 'vue-switchyard'
import { expectWarning, isVue2, layout, page, settle, unmountedHook } from '../harness'
import { apis } from '../harness/apis'

const slotted = (inner) => `<router-view v-slot="{ Component, route }">${inner}</router-view>`
const wrapped = '<keep-alive><router-view /></keep-alive>'
const templates = [
  ['a wrapper', wrapped],
  ['a keyed view', '<keep-alive><router-view :key="$route.fullPath" /></keep-alive>'],
  ['a transition', `<transition :css="false" mode="out-in">${wrapped}</transition>`],
  ['the slot', slotted('<keep-alive><component :is="Component" /></keep-alive>')],
  [
    'the slot, keyed, in a transition',
    slotted(`<transition :css="false" mode="out-in"><keep-alive>
      <component :is="Component" :key="route.fullPath" /></keep-alive></transition>`),
  ],
]

/** Components that show `<label>#<how many instances were made before>`, and a list of the living. */
function census() {
  const alive = new Set()
  let made = 0
  const counted = (label, content = '', options) => ({
    label,
    data: () => ({ serial: ++made }),
    mounted() {
      alive.add(this)
    },
    [unmountedHook]() {
      alive.delete(this)
    },
    template: `<div>${label}#{{ serial }} ${content}</div>`,
    ...options,
  })
  return { counted, living: () => [...alive].map((vm) => `${vm.$options.label}#${vm.serial}`) }
}

describe.each(apis)('pageCache, %s API', (_, startApp) => {
  async function start(build, { at = '/plain', root = wrapped, ...options } = {}) {
    const { counted, living } = census()
    const cache = pageCache(options)
    const routes = [{ path: '/plain', component: page('plain') }, ...build(counted)]
    const app = await startApp({ routes, at, root, plugins: [cache] })
    const tour = async (...steps) => {
      const seen = []
      for (const step of steps) {
        await (typeof step === 'number' ? app.router.go(step) : app.router.push(step))
        await settle()
        seen.push(app.text())
      }
      return seen.join(', ')
    }
    const tabs = () => cache.entries.map((entry) => entry.route.fullPath)
    return { ...app, cache, living, tour, tabs }
  }
  const item = (keepAlive) => (counted) => [
    { path: '/i/:id', component: counted('i'), meta: { keepAlive } },
  ]

  describe.each(templates)('under %s', (_, root) => {
    it('keeps one instance for each record, though they share a nameless component', async () => {
      const app = await start(
        (counted) => {
          const component = counted('p')
          return [true, true, false].map((keepAlive, at) => ({
            path: `/${at}`,
            component,
            meta: { keepAlive },
          }))
        },
        { root },
      )
      expect(await app.tour('/0', '/1', '/2', '/0?x=1', '/2', '/1')).toBe(
        'p#1, p#2, p#3, p#1, p#4, p#2',
      )
      expect(app.living()).toEqual(['p#1', 'p#2'])
    })

    it('keeps one for each set of params, and unmounts the least recently used', async () => {
      const app = await start(item('params'), { root, max: 2 })
      expect(await app.tour('/i/a', '/i/b', '/i/a?x=1', '/i/c')).toBe('i#1, i#2, i#1, i#3')
      expect([app.living(), app.tabs()]).toEqual([
        ['i#1', 'i#3'],
        ['/i/a?x=1', '/i/c'],
      ])
      expect(await app.tour('/i/b')).toBe('i#4')
    })

    it('keeps one for each history entry, until that cannot be reached', async () => {
      const app = await start(item('history'), { root })
      expect(await app.tour('/i/a', '/i/b', '/i/a', -2, 1, -1)).toBe('i#1, i#2, i#3, i#1, i#2, i#1')
      await app.router.replace('/i/a?filter=1')
      expect([await app.tour('/i/b'), app.living()]).toEqual(['i#4', ['i#1', 'i#4']])
      await app.router.replace('/plain')
      await settle()
      expect(app.living()).toEqual(['i#1'])
      expect(await app.tour(-1)).toBe('i#1')
    })

    it('evicts a resting page at once, and the page on show once it is left', async () => {
      const app = await start(item('params'), { root })
      await app.tour('/i/a', '/i/b', '/i/c')
      app.cache.evict('/i/a?any=1')
      app.cache.evict((entry) => entry.route.params.id === 'c')
      await settle()
      expect([app.text(), app.living(), app.tabs()]).toEqual(['i#3', ['i#2', 'i#3'], ['/i/b']])
      expect(await app.tour('/i/b', '/i/c', '/plain')).toBe('i#2, i#4, plain')
      app.cache.clear()
      await settle()
      expect([app.living(), app.tabs()]).toEqual([[], []])
    })

    it.each([true, false])('reloads a page whose keepAlive is %s', async (keepAlive) => {
      const app = await start(item(keepAlive), { root, at: '/i/a' })
      for (const serial of ['i#2', 'i#3']) {
        app.cache.reload()
        await settle()
        expect([app.text(), app.living()]).toEqual([serial, [serial]])
      }
      expect(await app.tour('/plain', '/i/a')).toBe(keepAlive ? 'plain, i#3' : 'plain, i#4')
    })
  })

  it('leaves no more than `max` alive after 1,000 navigations', async () => {
    const app = await start(item('params'), { max: 5 })
    let most = 0
    for (let at = 0; at < 1000; at++) {
      await app.visit(`/i/${(at * 7) % 97}`)
      most = Math.max(most, app.living().length)
    }
    expect([most, app.cache.entries.length]).toEqual([5, 5])
  }, 60_000)

  it('takes a function, a default and a lazy component', async () => {
    const app = await start(
      (counted) => [
        ...item((route) => route.query.tab)(counted),
        { path: '/lazy', component: async () => counted('lazy') },
      ],
      { default: true, at: '/lazy' },
    )
    expect(await app.tour('/i/a?tab=1', '/i/b?tab=1', '/i/a', '/i/a?tab=1', '/i/a', '/lazy')).toBe(
      'i#2, i#2, i#3, i#2, i#4, lazy#1',
    )
  })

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

  describe('nested and named views', () => {
    const nested = (counted) => [
      {
        path: '/u/:id',
        component: counted('u', wrapped),
        meta: { keepAlive: 'params' },
        children: [{ path: ':tab', component: counted('t'), meta: { keepAlive: 'params' } }],
      },
    ]

    it('keeps children inside each instance of their parent', async () => {
      const app = await start(nested)
      expect(await app.tour('/u/1/a', '/u/1/b', '/u/2/a', '/u/1/a', '/u/1/b')).toBe(
        'u#1 t#2, u#1 t#3, u#4 t#5, u#1 t#2, u#1 t#3',
      )
    })

    it('evicts a child from a resting parent, and children with their parent', async () => {
      const app = await start(nested)
      await app.tour('/u/1/a', '/u/2/a', '/plain')
      app.cache.evict('/u/1/a')
      await settle()
      expect(app.living().sort()).toEqual(['t#4', 'u#1', 'u#3'])
      app.cache.evict(({ depth, route }) => depth === 0 && route.params.id === '2')
      await settle()
      expect([app.living(), app.cache.entries.length]).toEqual([['u#1'], 1])
      expect(await app.tour('/u/1/a')).toBe('u#1 t#5')
    })

    it('keeps the pages of a layout that several routes share', async () => {
      const component = layout('shell', wrapped)
      const section = (counted, name) => ({
        path: `/${name}`,
        component,
        children: [{ path: '', component: counted(name) }],
      })
      const app = await start((counted) => ['a', 'b'].map((name) => section(counted, name)), {
        root: '<router-view />',
        default: true,
        at: '/a',
      })
      expect(await app.tour('/b', '/a', '/b')).toBe('shell b#2, shell a#1, shell b#2')
      expect(app.tabs()).toEqual(['/a', '/b'])
    })

    it('keeps and evicts the named views of a record together', async () => {
      const views = (counted) => ({ default: counted('main'), side: counted('side') })
      const app = await start(
        (counted) => [{ path: '/:id', components: views(counted), meta: { keepAlive: 'params' } }],
        { root: `${wrapped}<keep-alive><router-view name="side" /></keep-alive>` },
      )
      expect(await app.tour('/1', '/2', '/1')).toBe('main#1 side#2, main#3 side#4, main#1 side#2')
      app.cache.evict('/2')
      await settle()
      expect(app.living()).toEqual(['main#1', 'side#2'])
    })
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

  it('gives guards and refs the instance on show', async () => {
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

  it('warns when the view has no <keep-alive>, or one with a filter', async () => {
    const app = await start(item(true), { root: '<router-view />', at: '/i/a' })
    expectWarning('NO_KEEP_ALIVE', '/i/:id')
    expect(app.tabs()).toEqual([])
    await start(item(true), { root: '<keep-alive include="x"><router-view /></keep-alive>' })
    expectWarning('CACHE_FILTERED')
  })

  it('reports a bad `meta.keepAlive`, and shows the page', async () => {
    const app = await start(item('always'))
    expect(await app.tour('/i/a')).toBe('i#1')
    expectWarning('BAD_OPTION', 'meta.keepAlive of /i/:id')
  })
})

it.each([
  [{ max: 0 }, /BAD_OPTION.*"max"/],
  [{ default: 'always' }, /BAD_OPTION.*"default"/],
  [{ size: 3 }, /UNKNOWN_OPTION.*"size".*default, max/],
  [7, /BAD_OPTION.*an object/],
])('pageCache refuses %j', (options, message) => {
  expect(() => pageCache(options)).toThrow(message)
})

it('refuses a plugin that was not called, and a cache that serves another router', async () => {
  const start = (plugins) => apis[0][1]({ routes: [{ path: '/' }], at: '/', plugins })
  await expect(start([pageCache])).rejects.toThrow(/BAD_PLUGINS/)
  const cache = pageCache()
  await start([cache])
  await expect(start([cache])).rejects.toThrow(/PLUGIN_REUSED/)
})
