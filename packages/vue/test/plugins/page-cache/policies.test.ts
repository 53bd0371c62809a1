import { describe, expect, it } from 'vitest'
import { isVue3Before, settle, Vue } from '../../harness'
import { apis } from '../../harness/apis'
import { item, starter, wrapped } from './harness'

const slotted = (inner) => `<router-view v-slot="{ Component, route }">${inner}</router-view>`
// With or without a router, these go blank when an `out-in` leave ends synchronously.
const leave =
  isVue3Before('3.5.48') || Vue.version === '3.6.0-rc.9'
    ? '@leave="(_, done) => $nextTick(done)"'
    : ''
const outIn = `:css="false" mode="out-in" ${leave}`
const templates = [
  ['a wrapper', wrapped],
  ['a keyed view', '<keep-alive><router-view :key="$route.fullPath" /></keep-alive>'],
  ['a transition', `<transition ${outIn}>${wrapped}</transition>`],
  ['the slot', slotted('<keep-alive><component :is="Component" /></keep-alive>')],
  [
    'the slot, keyed, in a transition',
    slotted(`<transition ${outIn}><keep-alive>
      <component :is="Component" :key="route.fullPath" /></keep-alive></transition>`),
  ],
]

describe.each(apis)('pageCache, %s API', (_, startApp) => {
  const start = starter(startApp)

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

    it('evicts a deactivated page at once, and the active page once it is left', async () => {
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
})
