import { realpathSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, inject, test } from 'vitest'
import { withVue } from '../package/support/project'
import { check, compile } from './check'

const installed = inject('installed')

test.for(['3', '2.7'] as const)('on Vue %s, loaders and queries are inferred', (vue) => {
  const project = withVue(installed, vue)
  for (const name of ['zod', 'valibot']) {
    const folder = realpathSync(join(import.meta.dirname, '../node_modules', name))
    symlinkSync(folder, join(project, 'node_modules', name), 'junction')
  }
  expect(check(project, 'bundler', 'vue-switchyard', ['same', 'data'])).toBe('')
})

test('/vue2 takes the loaders of /composables', () => {
  const fixtures = ['same', 'data-classic']
  expect(check(withVue(installed, '2.7'), 'node10', 'vue-switchyard', fixtures)).toBe('')
})

test.for([
  ['3', 'vue-switchyard', ['own-fields', 'own-fields-modern', 'own-meta']],
  ['2.6', 'vue-switchyard/vue2', ['own-fields', 'own-meta']],
] as const)('on Vue %s, routes keep their own fields and meta', ([vue, entry, own]) => {
  expect(check(withVue(installed, vue), 'bundler', entry, [...own])).toBe('')
})

test('500 routes with loaders are checked', () => {
  const project = withVue(installed, '3')
  const each = (write: (n: number) => string) => Array.from({ length: 500 }, (_, n) => write(n))
  const loaders = each(
    (n) =>
      `const use${n} = defineLoader('r${n}', async ({ params }) => ({ v${n}: params.id${n} }))`,
  )
  const routes = each(
    (n) => `{ path: '/p${n}/:id${n}', name: 'r${n}', component: {}, load: () => [use${n}] }`,
  )
  const file = join(project, 'large.ts')
  writeFileSync(
    file,
    `import { createMemoryHistory, createRouter, defineLoader, defineRoutes } from 'vue-switchyard'
    ${loaders.join('\n')}
    const routes = defineRoutes([${routes.join(',\n')}])
    declare module 'vue-switchyard' { interface Register { routes: typeof routes } }
    createRouter({ history: createMemoryHistory(), routes })
    export const last: string = use499().data.value.v499
    // @ts-expect-error
    use499().data.value.v498
    // @ts-expect-error
    defineLoader('r499', ({ params }) => params.id498)`,
  )
  expect(compile(project, [file])).toBe('')
})
