// Each test runs on vue-router 5 too, which shows that it asks no more than Vapor allows.
import { afterEach, describe, expect, test } from 'vitest'
import * as Vue from 'vue'
import * as theirs from 'vue-router5'
import * as ours from 'vue-switchyard'
import { settle } from '../../../../vue/test/harness/problems'
import { compileVapor } from './compile'

const { createApp, createVaporApp, vaporInteropPlugin } = Vue as any

describe.each([
  ['vue-router 5', theirs],
  ['Switchyard', ours],
])('Vapor components on %s', (_name, library: any) => {
  let app: any
  afterEach(() => app.unmount())

  const NAMES =
    'RouterLink, RouterView, useLink, useRoute, useRouter, onBeforeRouteLeave, onBeforeRouteUpdate'
  const vapor = (template: string, script = '', given = {}) =>
    compileVapor(
      `import { ${NAMES} } from 'vue-router'\nimport { ${Object.keys(given)} } from 'test'\n${script}`,
      template,
      { 'vue-router': library, test: given },
    )
  const other = { path: '/other', component: vapor('<p>other</p>') }

  async function mount(created: any, routes: object[], at: string) {
    const router = library.createRouter({ history: library.createMemoryHistory(), routes })
    await router.push(at)
    const element = document.createElement('div')
    app = created.use(router)
    app.mount(element)
    await settle()
    return {
      router,
      text: () => element.textContent,
      links: (selector = '') =>
        [...element.querySelectorAll(`a${selector}`)].map((a) => a.getAttribute('href')),
      /** Gives the text of the page afterwards. */
      async visit(to: string) {
        await router.push(to)
        await settle()
        return element.textContent
      },
      async click(selector: string) {
        document.body.append(element)
        element.querySelector<HTMLElement>(selector)!.click()
        await settle()
        element.remove()
      },
    }
  }

  describe.each([
    ['createApp', (template: string) => createApp({ template })],
    ['createVaporApp', (template: string) => createVaporApp(vapor(template))],
  ])('under %s with the interop plugin', (_kind, create) => {
    const start = (routes: object[], at: string, root = '<RouterView />') =>
      mount(create(`<main>${root}</main>`).use(vaporInteropPlugin), [...routes, other], at)

    test('a page follows `useRoute()` and its props', async () => {
      const component = vapor(
        '<p>{{ id }} {{ route.fullPath }}</p>',
        "defineProps(['id']); const route = useRoute()",
      )
      const page = await start([{ path: '/u/:id', component, props: true }], '/u/1')
      expect(page.text()).toBe('1 /u/1')
      expect(await page.visit('/u/2?tab=a')).toBe('2 /u/2?tab=a')
      expect(await page.visit('/other')).toBe('other')
    })

    test.each(['the page', 'a component in the page'])('the guards of %s run', async (where) => {
      const calls: string[] = []
      const guard = (name: string) => (to: any) => (calls.push(name), !to.query.refuse)
      const Guarded = vapor(
        '<p>guarded</p>',
        "onBeforeRouteLeave(guard('leave')); onBeforeRouteUpdate(guard('update'))",
        { guard },
      )
      const component =
        where === 'the page' ? Guarded : vapor('<div><Guarded /></div>', '', { Guarded })
      const page = await start([{ path: '/u/:id', component }], '/u/1')
      await page.visit('/u/2')
      await page.visit('/u/3?refuse=1')
      expect(await page.visit('/other?refuse=1')).toBe('guarded')
      expect(page.router.currentRoute.value.path).toBe('/u/2')
      expect(await page.visit('/other')).toBe('other')
      expect(calls.splice(0)).toEqual(['update', 'update', 'leave', 'leave'])

      // The guards of the first instance went with it.
      await page.visit('/u/1')
      await page.visit('/other')
      expect(calls).toEqual(['leave'])
    })

    const layout = (view = '<RouterView />') => ({
      path: '/p',
      component: vapor(
        `<div><RouterLink to="/p/x" id="x">[</RouterLink>${view}<RouterLink to="/p/y" id="y">]</RouterLink></div>`,
      ),
      children: [
        { path: 'x', component: vapor('<p>x</p>') },
        { path: 'y', component: { template: '<p>y</p>' } },
      ],
    })

    test.each([
      ['a nested view', '<RouterView />'],
      [
        'the slot of a nested view',
        '<RouterView v-slot="{ Component }"><component :is="Component" /></RouterView>',
      ],
    ])('links and %s follow the route', async (_what, view) => {
      const page = await start([layout(view)], '/p/x')
      expect([page.text(), ...page.links('.router-link-active')]).toEqual(['[x]', '/p/x'])
      await page.click('#y')
      expect([page.text(), ...page.links('.router-link-active')]).toEqual(['[y]', '/p/y'])
      expect(await page.visit('/p')).toBe('[]')
      expect(await page.visit('/p/x')).toBe('[x]')
    })

    test('`useLink` and a custom link navigate, and know when they are active', async () => {
      const component = vapor(
        `<div>
          <button id="one" @click="navigate">{{ isActive }}</button>
          <RouterLink to="/u/2" custom v-slot="link">
            <button id="two" @click="link.navigate">{{ link.isActive }}</button>
          </RouterLink>
        </div>`,
        "const { navigate, isActive } = useLink({ to: '/u/1' })",
      )
      const page = await start([{ path: '/u/:id', component }], '/u/1')
      await page.click('#two')
      expect(page.text()).toBe('falsetrue')
      await page.click('#one')
      expect(page.text()).toBe('truefalse')
    })

    const CACHING = `<RouterView v-slot="{ Component }">
      <KeepAlive><component :is="Component" /></KeepAlive>
    </RouterView>`

    test('a cached page keeps its state, and guards only while it is active', async () => {
      const calls: string[] = []
      const component = vapor(
        '<p>{{ route.path }}</p>',
        "const route = useRoute(); calls.push('setup'); onBeforeRouteLeave(() => void calls.push('leave'))",
        { calls },
      )
      const page = await start([{ path: '/u/:id', component }, layout()], '/u/1', CACHING)
      expect(await page.visit('/other')).toBe('other')
      expect(await page.visit('/p/x')).toBe('[x]')
      expect(await page.visit('/u/2')).toBe('/u/2')
      expect(await page.visit('/p/y')).toBe('[y]')
      expect(page.links('.router-link-active')).toEqual(['/p/y'])
      expect(await page.visit('/p/x')).toBe('[x]')
      expect(calls).toEqual(['setup', 'leave', 'leave'])
    })
  })

  test('under createVaporApp alone, the composables work', async () => {
    const root = vapor(
      `<a :href="href" @click="navigate">{{ route.path }} {{ isActive }} {{ !!router.push }}</a>`,
      `const route = useRoute(), router = useRouter()
      const { href, navigate, isActive } = useLink({ to: '/other' })`,
    )
    const page = await mount(createVaporApp(root), [{ ...other, path: '/' }, other], '/')
    expect([page.text(), ...page.links()]).toEqual(['/ false true', '/other'])
    await page.click('a')
    expect(page.text()).toBe('/other true true')
  })
})
