import { setImmediate } from 'node:timers/promises'
import { describe, expect, test } from 'vitest'
import { pairs } from './support/pairs'
import { settle } from './support/tab'

// One API on each Vue that has the composables.
describe.each([
  { ...pairs[1], count: 10_000 },
  { ...pairs[2], count: 1000 },
])('loaders, $name', ({ count, ...pair }) => {
  test(
    `keep a bounded number of results over ${count} navigations`,
    { timeout: 120_000 },
    async () => {
      const { defineLoader, loaders } = pair.Switchyard
      const made = { results: [], errors: [], signals: [] }
      const note = (kind, object) => (made[kind].push(new WeakRef(object)), object)

      const useItem = defineLoader(
        ({ params: { id }, signal }) => {
          note('signals', signal)
          if (id % 10 === 3) throw note('errors', new Error('down'))
          return id % 10 === 5 ? new Promise(() => {}) : note('results', { id })
        },
        { staleTime: Infinity },
      )
      const render = () => pair.Vue.h('p')
      const component = { setup: () => void useItem().data.value, render }
      const error = { props: ['error', 'retry'], render }
      const router = pair.createRouter({
        plugins: [loaders()],
        routes: [{ path: '/:id', component, load: [useItem], error }],
      })
      await router.push('/0')
      pair.mount(router, { template: '<div><router-view :key="$route.path" /></div>' })

      for (let id = 1; id <= count; id++) {
        const navigation = router.replace(`/${id}`).catch(() => {})
        // The one that never ends is overtaken by the next.
        await (id % 10 === 5 ? setImmediate() : navigation)
      }
      await settle()
      gc()

      const alive = (kind) => made[kind].filter((weak) => weak.deref()).length
      expect(made.signals.length).toBe(count + 1)
      expect([alive('errors'), alive('signals')]).toEqual([0, 0])
      // The 100 unused ones and that of the page. On Vue 3 one more stays alive.
      expect([101, 102]).toContain(alive('results'))
    },
  )
})
