import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, inject, test } from 'vitest'
import manifest from '../../../package.json' with { type: 'json' }
import { evaluate, expectedJourney, routeIn } from './support/journey'
import { withVue } from './support/project'

const installed = inject('installed')

describe('installed from `npm pack`', () => {
  test.for([
    ['3', 'import', 'vue-switchyard'],
    ['3', 'require', 'vue-router'],
    ['2.7', 'import', 'vue-router'],
    ['2.7', 'require', 'vue-switchyard'],
    ['3', 'require', 'vue-switchyard/vue3'],
    ['2.7', 'import', 'vue-switchyard/vue2.7'],
    ['2.6', 'import', 'vue-switchyard/vue2'],
    ['2.6', 'require', 'vue-router/vue2'],
  ] as const)('routes on Vue %s with %s of %s', async ([vue, format, specifier]) => {
    const result = await routeIn(withVue(installed, vue), format, specifier)
    expect(result).toEqual({ journey: expectedJourney, warnings: '' })
  })

  test.for([
    ['3', 'vue-switchyard/vue2.7'],
    ['2.7', 'vue-switchyard/vue3'],
  ] as const)('on Vue %s, %s says that it is the wrong entry', async ([vue, specifier]) => {
    const attempt = `import('${specifier}').catch((error) => error.code)`
    expect((await evaluate(withVue(installed, vue), attempt)).value).toBe('WRONG_ENTRY')
  })

  test.for(['vue-switchyard', 'vue-switchyard/vue2.7', 'vue-switchyard/vue2'])(
    'require of %s gives the class, carrying all that import gives',
    async (specifier) => {
      const { value } = await evaluate(
        withVue(installed, '2.7'),
        `import('${specifier}').then((esm) => {
          const Router = require('${specifier}')
          return {
            path: new Router({ mode: 'abstract' }).resolve('/a').route.path,
            isDefault: Router.default === Router,
            version: Router.version,
            names: Object.keys(esm),
            carried: Object.keys(esm).filter((name) => typeof Router[name] === typeof esm[name]),
          }
        })`,
      )
      expect(value).toMatchObject({ path: '/a', isDefault: true, version: manifest.version })
      expect(value.names).toEqual(expect.arrayContaining(['RouterLink', 'START_LOCATION']))
      expect(value.carried).toEqual(value.names)
    },
  )

  test.for(['vue-switchyard/core', 'vue-switchyard/vue2'])(
    '%s loads with neither Vue nor a DOM',
    async (specifier) => {
      const { value } = await evaluate(
        installed,
        `import('${specifier}').then((esm) => [Object.keys(esm), Object.keys(require('${specifier}'))])`,
      )
      expect(value[0]).not.toEqual([])
      expect(value[1]).not.toEqual([])
    },
  )

  test.for(['import', 'require'] as const)(
    'Node never loads the API of Vue DevTools, with %s',
    async (format) => {
      const project = withVue(installed, '3')
      rmSync(join(project, 'node_modules/@vue/devtools-api'), { recursive: true })
      expect((await routeIn(project, format, 'vue-switchyard')).journey).toEqual(expectedJourney)
    },
  )

  test('a production build runs where __VUE_PROD_DEVTOOLS__ is not defined', async () => {
    const href = `require('vue-switchyard').createMemoryHistory().createHref('/a')`
    const result = await evaluate(withVue(installed, '3'), href, { NODE_ENV: 'production' })
    expect(result).toEqual({ value: '/a', warnings: '' })
  })

  test("the app's NODE_ENV decides whether slips are reported", async () => {
    const slip = `new (require('vue-switchyard/vue2'))({ routes: [] }).resolve({ name: 'typo' }).href`
    expect((await evaluate(installed, slip)).warnings).toContain('typo')
    expect((await evaluate(installed, slip, { NODE_ENV: 'production' })).warnings).toBe('')
  })
})
