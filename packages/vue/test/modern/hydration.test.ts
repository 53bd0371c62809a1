import { expect, it } from 'vitest'
import { createMemoryHistory, createRouter } from 'vue-switchyard'
import { deferred, isVue2, routesFor, settle, Vue } from '../harness'

it.skipIf(isVue2)('brings links up to date that hydrate after a navigation', async () => {
  const router = createRouter({ history: createMemoryHistory(), routes: routesFor('a', 'b') })
  await router.push('/a')
  const chunk = deferred()
  const components = { Menu: Vue.defineAsyncComponent(() => chunk.promise) }
  const container = document.body.appendChild(document.createElement('div'))
  const active = 'class="router-link-active router-link-exact-active"'
  container.innerHTML = `<div><nav><a aria-current="page" href="/a" ${active}></a><a href="/b" class=""></a><i>false</i></nav></div>`
  const app = Vue.createSSRApp({ components, template: '<div><Menu /></div>' }).use(router)
  app.mount(container)

  await router.push('/b')
  const custom =
    '<router-link to="/b" custom v-slot="{ isActive }"><i>{{ isActive }}</i></router-link>'
  chunk.resolve({ template: `<nav><router-link to="/a" /><router-link to="/b" />${custom}</nav>` })
  await settle()
  expect(container.querySelector('nav').innerHTML).toBe(
    `<a href="/a" class=""></a><a href="/b" ${active} aria-current="page"></a><i>true</i>`,
  )
  app.unmount()
})
