import { describe, expect, it, vi } from 'vitest'
import { shallowRef } from 'vue'
import { matchedRouteKey, routeLocationKey, routerKey } from 'vue-switchyard'
import { onBeforeRouteLeave, useRoute, useRouter } from 'vue-switchyard'
import { routerViewLocationKey, viewDepthKey } from 'vue-switchyard'
import { layout, page, routesFor, settle } from '../harness'
import { apis } from '../harness/apis'

const startApp = apis[1][1]
const routes = [
  ...routesFor('a'),
  { path: '/', component: layout('outer'), children: routesFor('b', 'c') },
]

/** Mounts `Inside` below a component that provides what `provide(router)` gives. */
function startProviding(provide, Inside, at = '/a') {
  const Provider = {
    components: { Inside },
    provide() {
      return provide(this.$router)
    },
    template: '<div><Inside /></div>',
  }
  return startApp({ routes, at, root: { components: { Provider }, template: '<Provider />' } })
}

describe('what is provided under the keys', () => {
  it('reaches the composables', async () => {
    const record = { leaveGuards: new Set() }
    const app = await startProviding(
      () => ({
        [routerKey]: { label: 'mock' },
        [routeLocationKey]: { path: '/mocked' },
        [matchedRouteKey]: shallowRef(record),
      }),
      {
        setup() {
          onBeforeRouteLeave(() => {})
          return { text: `${useRouter().label} ${useRoute().path}` }
        },
        template: '<p>{{ text }}</p>',
      },
    )
    expect([app.text(), record.leaveGuards.size]).toEqual(['mock /mocked', 1])
  })

  it('reaches a link', async () => {
    const push = vi.fn()
    const app = await startProviding(
      (router) => ({
        [routerKey]: { resolve: router.resolve, push },
        [routeLocationKey]: router.resolve('/b'),
      }),
      { template: '<router-link to="/b" />' },
    )
    await app.click('.router-link-exact-active')
    expect([push.mock.calls, app.vm.$route.path]).toEqual([[['/b']], '/a'])
  })

  it('reaches a view', async () => {
    const location = shallowRef()
    const app = await startProviding(
      (router) => {
        location.value = router.resolve('/b')
        return { [routerViewLocationKey]: location, [viewDepthKey]: 1 }
      },
      { template: '<router-view />' },
    )
    expect(app.text()).toBe('b')
    location.value = app.router.resolve('/c')
    await settle()
    expect(app.text()).toBe('c')
  })
})

describe('the `route` prop of a view', () => {
  const rootWith = (template) => ({ data: () => ({ held: undefined }), template })

  it.each([
    '<router-view :route="held" />',
    '<keep-alive><router-view :route="held" /></keep-alive>',
    '<router-view :route="held" v-slot="{ Component }"><component :is="Component" /></router-view>',
  ])('holds it and the views inside on that route: %s', async (template) => {
    const app = await startApp({ routes, at: '/b', root: rootWith(template) })
    await app.set({ held: Object.freeze({ ...app.vm.$route }) })
    await app.visit('/c', '/a', '/c')
    expect(app.text()).toBe('outer b')
    await app.set({ held: undefined })
    expect(app.text()).toBe('outer c')
  })

  it('is a prop of the page in the classic API', async () => {
    const component = page('bus', { props: ['route'], template: '<p>{{ route }}</p>' })
    const root = '<router-view route="66" />'
    const app = await apis[0][1]({ routes: [{ path: '/', component }], at: '/', root })
    expect(app.text()).toBe('66')
  })
})
