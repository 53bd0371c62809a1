import { cpSync, existsSync, mkdtempSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, inject, test } from 'vitest'
import { expectedJourney, routeIn } from './support/journey'
import { install, withVue } from './support/project'
import { checkout, run } from './support/run'

/** A repository of the working tree as it is now, so that uncommitted changes are tested too. */
async function snapshot() {
  const repository = mkdtempSync(join(inject('scratch'), 'repository-'))
  const { stdout } = await run(checkout, 'git', ['ls-files', '-coz', '--exclude-standard'])
  for (const file of stdout.split('\0')) {
    if (file && existsSync(join(checkout, file)))
      cpSync(join(checkout, file), join(repository, file))
  }
  const settings = ['user.name=test', 'user.email=test@example.com', 'commit.gpgsign=false']
  const git = (...args: string[]) =>
    run(repository, 'git', [...settings.flatMap((setting) => ['-c', setting]), ...args])
  await git('init')
  await git('add', '.')
  await git('commit', '-m', 'Snapshot')
  return repository
}

// npm fetches the development dependencies and builds, so this is slow and is done once.
test(
  'builds itself when installed from a git URL as vue-router',
  { timeout: 400_000 },
  async () => {
    const url = `git+${pathToFileURL(await snapshot())}`
    const project = await install(inject('scratch'), { 'vue-router': url })

    const works = { journey: expectedJourney, warnings: '' }
    expect(await routeIn(withVue(project, '3'), 'import', 'vue-router')).toEqual(works)
    expect(await routeIn(withVue(project, '2.6'), 'require', 'vue-router/vue2')).toEqual(works)
    expect(existsSync(join(project, 'node_modules/vue-router/vue2/package.json'))).toBe(true)
  },
)
