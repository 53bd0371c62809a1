/** Writes the captured fixtures from the built checkout that it is given. See the README. */
import assert from 'node:assert/strict'
import { rmSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { format, resolveConfig } from 'prettier'
import { RUNS, runPrograms } from './support/programs'
import { fixture, projectWith } from './support/project'
import { compileTyped, declaredNames, MODULES, TYPED_RUNS } from './support/types'
import { captureStored } from './support/walk'

if (!process.argv[2]) throw new Error('Give the folder of a built checkout of the release.')
const release = resolve(process.argv[2])
const projects = { '3': projectWith(release, '3'), '2.7': projectWith(release, '2.7') }

async function write(name: string, value: unknown): Promise<void> {
  const filepath = fixture(name)
  const options = { ...(await resolveConfig(filepath)), filepath }
  writeFileSync(filepath, await format(JSON.stringify(value), options))
}

try {
  const types = declaredNames(projects[3], MODULES.ESM)
  await write('types.json', types)

  // A router also has private fields at run time. Its types say which members are public.
  const routerTypes = {
    classic: 'vue-switchyard default',
    modern: 'vue-switchyard Router',
    handler: 'vue-switchyard/core HandlerRouter',
    legacy: 'vue-switchyard/legacy default',
  }
  const values: Record<string, object> = {}
  const results: Record<string, unknown> = {}
  for (const [form, vue] of RUNS) {
    const run = await runPrograms(projects[3], form, vue)
    for (const [router, type] of Object.entries(routerTypes)) {
      const key = `members of ${router}`
      const isDeclared = (name: string): boolean => types[type].split(' ').includes(`.${name}`)
      run.names[key] &&= run.names[key].split(' ').filter(isDeclared).join(' ')
    }
    values[`${form} on Vue ${vue}`] = { ...run.names, programs: Object.keys(run.results).join(' ') }
    for (const [program, seen] of Object.entries(run.results)) {
      assert.deepEqual(seen, (results[program] ??= seen))
    }
  }
  await write('values.json', values)
  await write('results.json', results)
  await write('stored.json', await captureStored(projects[3]))

  for (const [vue, names, extension] of TYPED_RUNS) {
    assert.equal(compileTyped(projects[vue], names, extension), '')
  }
} finally {
  for (const project of Object.values(projects)) rmSync(project, { recursive: true })
}
