import { createRequire } from 'node:module'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { sandbox } from '../../ssr/support/sandbox'
import { compare, seeds } from '../support/runner'
import { play } from './play'
import { generate, objections } from './scenario'

const require = createRequire(import.meta.url)
const Vue1 = require('vue1')
const oracle = { Router: require('vue-router0.7'), unmount: (root) => root.$destroy() }
Vue1.use(oracle.Router)

const projects = { '3': sandbox('3'), '2.7': sandbox('2.7'), '2.6': sandbox('2.6') }

function oursOn(version) {
  const load = createRequire(join(projects[version], 'app.js'))
  const Router = load('vue-switchyard/legacy')
  if (version === '3') return { Router, unmount: (root) => root.$.appContext.app.unmount() }
  load('vue/dist/vue.common.js').use(Router)
  return { Router, unmount: (root) => root.$destroy() }
}

const suite = {
  generate,
  play,
  required: ['parts', 'beforeEach', 'tour', 'path', 'hooks', 'to'],
  comparable: (trace) => trace.map(({ seen }) => seen),
}

test.for(Object.keys(projects))('hooks run as in vue-router 0.7.13, on Vue %s', async (version) => {
  const { difference, reached } = await compare(suite, oracle, oursOn(version), seeds(100))
  expect(difference).toBeUndefined()
  const hooks = ['beforeEach', 'canDeactivate', 'canActivate', 'deactivate', 'activate']
  const wanted = [...objections, 'canReuse', ...hooks.map((hook) => `${hook} objects`)]
  expect(wanted.filter((note) => !reached[note])).toEqual([])
})
