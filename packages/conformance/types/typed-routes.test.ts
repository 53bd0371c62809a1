import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, inject, test } from 'vitest'
import { withVue } from '../package/support/project'
import { check, compile } from './check'

const installed = inject('installed')
const modern = ['same', 'typed-modern', 'typed-page']
const classic = ['same', 'typed-classic', 'typed-classic-setup']

test.for([
  ['3', 'vue-switchyard', modern],
  ['2.7', 'vue-router', modern],
  ['2.7', 'vue-switchyard', [...modern, 'typed-modern-api']],
  ['3', 'vue-router', classic],
  ['2.7', 'vue-switchyard', classic],
  ['2.6', 'vue-switchyard/vue2', ['typed-vue2']],
  ['2.7', 'vue-switchyard', ['typed-vue2']],
] as const)('on Vue %s, %s checks %s', ([vue, entry, fixtures]) => {
  expect(check(withVue(installed, vue), 'bundler', entry, [...fixtures])).toBe('')
})

test('routes can be registered through the CommonJS declarations', () => {
  expect(check(withVue(installed, '2.7'), 'node10', 'vue-router', classic)).toBe('')
})

test("the manual's samples compile", () => {
  const project = withVue(installed, '3')
  const page = readFileSync(join(import.meta.dirname, '../../../docs/typed-routes.md'), 'utf8')
  const files = [...page.matchAll(/^```ts\n(.*?)^```/gms)].map(([, code], index) => {
    const file = join(project, `sample${index}.ts`)
    writeFileSync(file, code)
    return file
  })
  const pages = join(project, 'pages.d.ts')
  writeFileSync(pages, `declare module '*.vue'`)
  expect(files).not.toEqual([])
  expect(compile(project, [pages, ...files])).toBe('')
})

const leaf = (n: number) =>
  `{ path: 'page${n}/:id${n}(\\\\d+)/:tab?', name: 'r${n}', component: () => Promise.resolve({}), beforeEnter: (to) => !to.hash }`
const range = (length: number) => Array.from({ length }, (_, index) => index)

/** 250 routes at the top, and 25 parents with 9 children each. */
const table = [
  ...range(250).map(leaf),
  ...range(25).map((parent) => {
    const children = range(9).map((child) => leaf(250 + parent * 9 + child))
    return `{ path: '/area${parent}/:org', name: 'area${parent}', children: [${children}] }`
  }),
]

test('500 routes are checked on both APIs, paths too', () => {
  const project = withVue(installed, '3')
  const uses = (router: string) => `
    ${router}.push({ name: 'r0', params: { id0: 1 } })
    ${router}.resolve({ name: 'r474', params: { org: 'a', id474: 1, tab: 'b' } })
    ${router}.replace({ query: { page: '2' } })
    ${router}.push('/page249/1')
    ${router}.push({ path: '/area24/a/page474/1/b' })
    // @ts-expect-error
    ${router}.push('/area24/a/page250/1')
    // @ts-expect-error
    ${router}.push({ name: 'r475' })
    // @ts-expect-error
    ${router}.push({ name: 'r474', params: { org: 'a', id474: 1, id473: 1 } })`
  const file = join(project, 'large.ts')
  writeFileSync(
    file,
    `import { defineComponent, h } from 'vue'
    import Router, { createMemoryHistory, createRouter, defineRoutes, RouterLink, useLink, useRoute } from 'vue-switchyard'
    const routes = defineRoutes([${table.join(',\n')}])
    declare module 'vue-switchyard' { interface Register { routes: typeof routes; strict: true } }
    const classic = new Router({ routes })
    const modern = createRouter({ history: createMemoryHistory(), routes })
    ${uses('classic')}
    ${uses('modern')}
    defineComponent({ mounted() { ${uses('this.$router')}
 this.$route.matched[0].redirect } })
    h(RouterLink, { to: { name: 'r9', params: { id9: 1 } } })
    useLink({ to: '/page9/1' })
    export const org: string = useRoute('area24').params.org`,
  )
  expect(compile(project, [file])).toBe('')
})
