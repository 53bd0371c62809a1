// A subclass that is compiled to ES5 calls `Router` as a function, which a class would refuse.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { runInNewContext } from 'node:vm'
import { expect, test } from 'vitest'

const require = createRequire(import.meta.url)
const built = (file) => join(import.meta.dirname, '../../../dist', file)
const imported = async (file) => (await import(pathToFileURL(built(file)).href)).default

function fromScriptTag() {
  const script = readFileSync(built('vue-switchyard.global.js'), 'utf8')
  return runInNewContext(`${script};VueRouter`, {
    Vue: createRequire(built('cjs/index.js'))('vue'),
  })
}

test.each([
  ['the main entry', () => imported('esm/index.js')],
  ['/vue2', () => imported('esm/vue2.js')],
  ['the main entry, required', () => require(built('cjs/index.js'))],
  ['/vue2, required', () => require(built('cjs/vue2.js'))],
  ['the script tag', fromScriptTag],
])('an ES5 function extends the class of %s', async (_, load) => {
  const Router = await load()
  function AppRouter(options) {
    Router.call(this, options)
  }
  AppRouter.prototype = Object.create(Router.prototype)
  const router = new AppRouter({ routes: [{ path: '/:id' }] })
  expect(router.match('/7').params.id).toBe('7')
})
