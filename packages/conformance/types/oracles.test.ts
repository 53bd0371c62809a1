import { cpSync, realpathSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, inject, test } from 'vitest'
import { withVue, type VueVersion } from '../package/support/project'
import { check, exportsOf } from './check'

const installed = inject('installed')

/** Copies the oracle in, so that its declarations augment the project's Vue. */
function withOracle(oracle: string, vue: VueVersion) {
  const project = withVue(installed, vue)
  const source = realpathSync(join(import.meta.dirname, '../node_modules', oracle))
  cpSync(source, join(project, 'node_modules', oracle), { recursive: true })
  return project
}

const forVersion3 = ['written-for-3', 'written-for-3-composables']

describe('the fixtures are true to vue-router', () => {
  test.for([
    ['vue-router3', '2.7', forVersion3],
    ['vue-router5', '3', ['written-for-5', 'anchor']],
    ['vue-router5', '3', ['types-config']],
  ] as const)('%s on Vue %s compiles %s', ([oracle, vue, fixtures]) => {
    expect(check(withOracle(oracle, vue), 'bundler', oracle, [...fixtures])).toBe('')
  })
})

test.for([
  ['3', 'vue-router', [...forVersion3, 'written-for-5', 'anchor']],
  ['2.7', 'vue-router', [...forVersion3, 'written-for-5', 'anchor']],
  ['2.7', 'vue-switchyard/vue2', ['written-for-3']],
  ['3', 'vue-router', ['types-config']],
  ['2.7', 'vue-switchyard', ['types-config']],
] as const)('on Vue %s, ours as %s compiles %s', ([vue, entry, fixtures]) => {
  expect(check(withVue(installed, vue), 'bundler', entry, [...fixtures])).toBe('')
})

test.for([
  ['vue-router3', '2.7', 'vue-switchyard'],
  ['vue-router3', '2.7', 'vue-switchyard/vue2'],
  ['vue-router3/composables', '2.7', 'vue-switchyard/composables'],
  ['vue-router5', '3', 'vue-switchyard'],
] as const)('every public name of %s on Vue %s is in %s', ([oracle, vue, entry]) => {
  const project = withOracle(oracle.split('/')[0], vue)
  const theirs = exportsOf(project, oracle).filter((name) => !name.startsWith('_'))
  const ours = exportsOf(project, entry)
  expect(theirs).not.toEqual([])
  expect(theirs.filter((name) => !ours.includes(name))).toEqual([])
})
