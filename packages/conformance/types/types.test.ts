import { expect, inject, test } from 'vitest'
import { withVue } from '../package/support/project'
import { check } from './check'

const installed = inject('installed')

test.for([
  ['3', 'vue-switchyard', 'bundler', ['vue3']],
  ['3', 'vue-router', 'node16 import', ['vue3']],
  ['3', 'vue-switchyard', 'node16 require', ['vue3', 'commonjs']],
  ['2.7', 'vue-switchyard', 'bundler', ['vue2', 'vue2.7']],
  ['2.7', 'vue-router', 'node10', ['vue2', 'vue2.7', 'commonjs']],
  ['2.7', 'vue-switchyard/vue2', 'bundler', ['vue2', 'vue2.7']],
  ['2.6', 'vue-switchyard/vue2', 'node10', ['vue2', 'commonjs']],
] as const)('an app on Vue %s that imports %s compiles under %s', ([vue, entry, setup, own]) => {
  expect(check(withVue(installed, vue), setup, entry, ['classic', ...own])).toBe('')
})

test.for(['bundler', 'node10', 'node16 import', 'node16 require'] as const)(
  "another library's additions to Vue stand beside ours under %s, whichever comes first",
  (setup) => {
    const project = withVue(installed, '3')
    expect(check(project, setup, 'vue-router', ['store', 'beside-store'])).toBe('')
    expect(check(project, setup, 'vue-router', ['beside-store', 'store'])).toBe('')
  },
)

test('both entries can be in one Vue 2.7 project', () => {
  const fixtures = ['vue2', 'both-entries']
  expect(check(withVue(installed, '2.7'), 'bundler', 'vue-switchyard', fixtures)).toBe('')
})

test('the core needs no Vue', () => {
  expect(check(installed, 'node16 import', 'vue-switchyard', ['core'])).toBe('')
})
