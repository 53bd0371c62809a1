import { expect } from 'vitest'
import { test, vueVersions } from './harness'
import { startDevServer } from './harness/dev-server'

const routers = {
  classic: `new Router({ mode: 'history', routes, plugins, scrollBehavior: () => ({ y: 0 }) })`,
  modern: `createRouter({ history: createWebHistory(), routes, plugins, scrollBehavior: () => ({ top: 0 }) })`,
}

const routesOf = (edition: number, more = '') => `
  import { useUser } from './data.js'
  export const routes = [
    { path: '/', component: { render: () => null } },
    { path: '/users/:id', component: () => import('./User.vue'), load: [useUser], meta: { edition: ${edition} } },
    ${more}
  ]`

// docs/file-based-routes.md quotes the calls of `accept`.
const dataOf = (name: string) => `
  import { defineLoader } from 'vue-switchyard'
  export const useUser = defineLoader(({ params }) => '${name} ' + params.id)
  import.meta.hot?.accept(() => location.reload())`

const filesFor = (api: string) => ({
  'App.vue': `<template><main style="height: 4000px"><router-view /></main></template>`,
  'User.vue': `
    <script setup>
    import { useUser } from './data.js'
    const { data } = useUser()
    </script>
    <template><div><h1>{{ data }}, edition {{ $route.meta.edition }}</h1><input></div></template>`,
  'data.js': dataOf('Ada'),
  'routes.js': routesOf(1),
  'router.js': `
    import Router, { createRouter, createWebHistory, loaders } from 'vue-switchyard'
    import { replaceRoutes } from 'vue-switchyard'
    import { routes } from './routes.js'

    import.meta.hot?.accept('./routes.js', (updated) => {
      if (updated) replaceRoutes(router, updated.routes)
    })
    const plugins = [loaders()]
    export const router = ${routers[api]}`,
  'main.js': `
    import { mount } from '#mount'
    import App from './App.vue'
    import { router } from './router.js'
    window.router = router
    mount(App, router)`,
})

test.for(vueVersions.flatMap((vue) => Object.keys(routers).map((api) => ({ vue, api }))))(
  'an edit of the routes keeps the app running: Vue $vue, $api API',
  async ({ vue, api }, { page, excused, onTestFinished }) => {
    const { url, edit, close } = await startDevServer(vue, filesFor(api))
    onTestFinished(close)
    const shows = (text) => expect.poll(() => page.locator('h1').allTextContents()).toEqual([text])
    const state = () =>
      page.evaluate(`[location.href, history.length, history.state.position, history.state.back,
        scrollY, document.querySelector('input').value]`)

    await page.goto(url)
    await page.evaluate(`void router.push('/users/7?tab=a')`)
    await page.fill('input', 'unsaved')
    await page.evaluate('scrollTo(0, 300)')
    const before = await state()

    await edit('routes.js', routesOf(2))
    await shows('Ada 7, edition 2')
    expect(await state()).toEqual(before)

    // A file that is half written changes nothing.
    excused.push(/Failed to reload/, /half written/)
    const failure = page.waitForEvent('console', (line) => /Failed to reload/.test(line.text()))
    await edit('routes.js', `${routesOf(0)}\nthrow new Error('half written')`)
    await failure
    await edit('routes.js', routesOf(3, `{ path: '/me', redirect: '/users/1' }`))
    await shows('Ada 7, edition 3')
    expect(await state()).toEqual(before)
    await page.evaluate(`void router.push('/me')`)
    await shows('Ada 1, edition 3')

    const reload = page.waitForEvent('load')
    await edit('data.js', dataOf('Grace'))
    await reload
    await shows('Grace 1, edition 3')
  },
)
