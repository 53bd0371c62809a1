import { describe, expect, it } from 'vitest'
import { page } from '../../harness'
import { apis } from '../../harness/apis'
import { starter } from './harness'

describe.each(apis)(
  'pageCache, when a view does not show the route’s usual page, %s API',
  (api, startApp) => {
    const start = starter(startApp)

    it('follows a guard that replaces the component of a kept page', async () => {
      let pages
      const app = await start((counted) => {
        pages = { x: counted('x'), y: counted('y') }
        return [{ path: '/cms/:slug', component: pages.x, meta: { keepAlive: true } }]
      })
      app.router.beforeEach((to, _from, next) => {
        if (to.params.slug) to.matched[0].components.default = pages[to.params.slug]
        next()
      })
      expect(await app.tour('/cms/x', '/cms/y', '/plain', '/cms/y')).toBe('x#1, y#2, plain, y#2')
      expect(app.living()).toEqual(['y#2'])
    })

    const view = '<keep-alive><router-view :route="shown" /></keep-alive>'
    const slot =
      '<router-view :route="shown" v-slot="{ Component }"><keep-alive><component :is="Component" /></keep-alive></router-view>'
    const cases = [true, 'params', 'history', false].flatMap((policy) => [
      [policy, 'around', view],
      [policy, 'inside', slot],
    ])

    describe.runIf(api === 'modern').each(cases)(
      'keepAlive: %s, %s the view',
      (keepAlive, _, outlet) => {
        it.each(['only then', 'always'])(
          'keeps the list behind a modal, given its route %s',
          async (when) => {
            const root = {
              computed: {
                shown() {
                  if (this.$route.path === '/modal') return this.$router.resolve('/list/1')
                  return when === 'always' ? this.$router.resolve(this.$route.fullPath) : undefined
                },
              },
              template: `${outlet}<p v-if="$route.path === '/modal'"><router-view /></p>`,
            }
            const app = await start(
              (counted) => [
                { path: '/list/:id', component: counted('list'), meta: { keepAlive } },
                { path: '/modal', component: page('modal') },
              ],
              { root },
            )
            expect(await app.tour('/list/1', '/modal', -1, 1, '/plain', -2)).toBe(
              `list#1, list#1 modal, list#1, list#1 modal, plain, list#${keepAlive ? 1 : 2}`,
            )
            expect(app.living()).toHaveLength(1)
          },
        )
      },
    )
  },
)
