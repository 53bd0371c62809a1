import { describe, expect, test } from 'vitest'
import results from './fixtures/results.json'
import types from './fixtures/types.json'
import values from './fixtures/values.json'
import { currentProject, lost } from './support/current'
import { RUNS, runPrograms } from './support/programs'
import { compileTyped, declaredNames, MODULES, TYPED_RUNS } from './support/types'

const projects = { '3': currentProject('3'), '2.7': currentProject('2.7') }

test.for(RUNS)('as %s on Vue %s, every name is there and works as it did', async ([form, vue]) => {
  const run = await runPrograms(projects[3], form, vue)
  const names = { ...run.names, programs: Object.keys(run.results).join(' ') }
  expect(lost(values[`${form} on Vue ${vue}`], names)).toEqual([])
  for (const [program, seen] of Object.entries(run.results)) {
    expect(seen, program).toEqual(results[program])
  }
})

describe('the types', () => {
  test.for(Object.entries(MODULES))('for %s have every name and member', ([, extension]) => {
    expect(lost(types, declaredNames(projects[3], extension))).toEqual([])
  })

  test.for(TYPED_RUNS)('on Vue %s compile %s as %s', ([vue, names, extension]) => {
    expect(compileTyped(projects[vue], names, extension)).toBe('')
  })
})
