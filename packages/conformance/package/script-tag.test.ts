import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { JSDOM, VirtualConsole } from 'jsdom'
import { expect, inject, onTestFinished, test } from 'vitest'
import journey from './fixtures/journey.cjs'
import { expectedJourney } from './support/journey'
import { vueFolder, type VueVersion } from './support/project'

const router = join(
  inject('installed'),
  'node_modules/vue-switchyard/dist/vue-switchyard.global.js',
)
const vue = (version: VueVersion) =>
  join(vueFolder(version), version === '3' ? 'dist/vue.global.js' : 'dist/vue.js')

function open(...scripts: string[]) {
  const problems: unknown[] = []
  const virtualConsole = new VirtualConsole()
  for (const kind of ['warn', 'error', 'jsdomError']) {
    virtualConsole.on(kind, (problem) => problems.push(problem))
  }
  const { window } = new JSDOM('<div id="app"></div>', {
    url: 'http://localhost/',
    runScripts: 'dangerously',
    virtualConsole,
  })
  onTestFinished(() => window.close())
  for (const script of scripts) {
    const tag = window.document.createElement('script')
    tag.textContent = readFileSync(script, 'utf8')
    window.document.head.append(tag)
  }
  return { window, problems }
}

test.for(['2.6', '2.7', '3'] as const)('routes on a global Vue %s', async (version) => {
  // No `Vue.use` here: on Vue 2 the script installs itself.
  const { window, problems } = open(vue(version), router)
  expect(await window.eval(`(${journey})(Vue, VueRouter, window)`)).toEqual(expectedJourney)
  expect(problems).toEqual([])
})

test.for(['2.6', '2.7', '3'] as const)(
  'the class carries the named exports on Vue %s',
  (version) => {
    const { Vue, VueRouter } = open(vue(version), router).window
    expect(VueRouter.START_LOCATION.path).toBe('/')
    expect(VueRouter.isNavigationFailure(new Error())).toBe(false)
    const app = version === '3' ? Vue.createApp({}).use(new VueRouter()) : Vue
    const registered = app.component('RouterLink')
    expect(VueRouter.RouterLink.name).toBe((registered.options ?? registered).name)
  },
)

test('adds one global', () => {
  const before = Object.keys(open(vue('3')).window)
  const after = Object.keys(open(vue('3'), router).window)
  expect(after.filter((name) => !before.includes(name))).toEqual(['VueRouter'])
})
