import { expect, onTestFinished } from 'vitest'
import Vue from 'vue'
import Router from 'vue-router'
import VueWithCompiler from 'vue/dist/vue.common.js'
import { openAt, routesOf } from '../support/page'

Vue.use(Router)

// The libraries require the runtime-only build, so the full one serves only to compile.
const compile = (template: string) => ({ ...VueWithCompiler.compile(template) })

/** Mounts `template` above a view, at `url`. */
export async function mount(url: string, template: string, { mode = 'history', ...options } = {}) {
  const el = openAt(url)
  const router = new Router({ mode, routes: routesOf(compile) })
  const root = compile(`<div>${template}<router-view /></div>`)
  const app = new Vue({ el, router, ...root, ...options })
  onTestFinished(() => app.$destroy())

  expect(Vue.version).toMatch(/^2\./)
  expect(app.$children[0].$router).toBe(router)
  await router.isReady()
  return router
}
