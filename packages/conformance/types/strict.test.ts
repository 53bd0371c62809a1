import { expect, inject, test } from 'vitest'
import { withVue } from '../package/support/project'
import { check } from './check'

const installed = inject('installed')

test.for([
  ['3', 'vue-switchyard', 'strict-modern'],
  ['2.7', 'vue-router', 'strict-modern'],
  ['2.6', 'vue-switchyard/vue2', 'strict-classic'],
] as const)('on Vue %s, %s checks %s', ([vue, entry, table]) => {
  expect(check(withVue(installed, vue), 'bundler', entry, ['same', 'strict', table])).toBe('')
})

test('a RouteNamedMap supplies the paths too', () => {
  const fixtures = ['strict-written-map']
  expect(check(withVue(installed, '3'), 'bundler', 'vue-switchyard', fixtures)).toBe('')
})

test("the errors name the mistakes, and the app's own meta fields are not among them", () => {
  const fixtures = ['strict-mistakes', 'own-meta']
  const errors = check(withVue(installed, '3'), 'bundler', 'vue-switchyard', fixtures)
  expect(errors.trim().split(/\n(?! )/)).toEqual([
    expect.stringContaining('"No route matches the redirect to /userz/me"'),
    expect.stringContaining(`parameter of type '"No route matches /userz/1"'`),
    expect.stringContaining(`to type '"No route matches /userz/2"'`),
    expect.stringContaining(`Did you mean to write 'children'?`),
    expect.stringContaining(`'string' is not assignable to type 'boolean | undefined'`),
  ])
})
