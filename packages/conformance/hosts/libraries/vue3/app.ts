import { expect, onTestFinished } from 'vitest'
import { createApp, inject, type Plugin } from 'vue'
import Router, { createRouter, createWebHistory, routerKey } from 'vue-router'
import { openAt, routesOf } from '../support/page'

const routers = {
  modern: (routes) => createRouter({ history: createWebHistory(), routes }),
  classic: (routes) => new Router({ mode: 'history', routes }),
}

export type Api = keyof typeof routers

/** An app may move to Vue 3 and its libraries before it changes its router's API. */
export const apis = Object.keys(routers) as Api[]

interface Options {
  plugins?: Plugin[]
  components?: object
  setup?(): object | void
}

/** Makes a function that mounts a template above a view. */
export function mountWith(api: Api, { plugins = [], components, setup }: Options) {
  return async (url: string, template = '') => {
    const element = openAt(url)
    const router = routers[api](routesOf((template) => ({ template })))
    const app = createApp({ components, setup, template: `${template}<router-view />` })
    for (const plugin of [router, ...plugins]) app.use(plugin)
    await router.isReady()
    app.mount(element)
    onTestFinished(() => app.unmount())

    const provided = app.runWithContext(() => inject(routerKey))
    expect(provided).toBe(router)
    expect(app.config.globalProperties.$router).toBe(router)
    return router
  }
}
