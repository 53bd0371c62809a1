import { onTestFinished } from 'vitest'
import VueRouter from 'vue-switchyard/legacy'
import '../harness/app'
import { settle } from '../harness/problems'
import { isVue2, Vue } from '../harness/vue'

if (isVue2) Vue.use(VueRouter)

// Not the shared index, which installs the classic router on the same Vue.
export * from '../harness/pages'
export * from '../harness/problems'
export { VueRouter }

/** Starts a 0.7 app. Its history is in memory, unless `options` say otherwise. */
export async function startLegacy(routes, template = '<router-view></router-view>', options) {
  const router = new VueRouter(options ?? { abstract: true }).map(routes)
  const container = document.body.appendChild(document.createElement('div'))
  const App = { data: () => ({ extra: '', target: '/a' }), template: `<main>${template}</main>` }
  router.start(App, container.appendChild(document.createElement('div')))
  const { app } = router
  onTestFinished(() => {
    if (isVue2) app.$destroy()
    else app.$.appContext.app.unmount()
    container.remove()
  })
  await settle()

  const find = (selector) => container.querySelector(selector)
  return {
    router,
    find,
    text: () => container.textContent.replace(/\s+/g, ' ').trim(),
    go: (to) => (router.go(to), settle()),
    click: (selector) => (find(selector).click(), settle()),
  }
}
