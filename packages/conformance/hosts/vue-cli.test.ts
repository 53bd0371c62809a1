import { join } from 'node:path'
import { beforeAll, expect } from 'vitest'
import { copyHost, switchRouter, test, type Host } from './support'
import { tourVue2App } from './support/vue2-tour'

let host: Host

// The app starts on vue-router, which must pass its unit tests and writes their snapshot.
beforeAll(async () => {
  host = copyHost('vue-cli')
  await host.run('npm install')
  const unmapped = `--config '{ "preset": "@vue/cli-plugin-unit-jest" }'`
  expect(await host.run(`vue-cli-service test:unit -u ${unmapped}`)).toMatch(/1 snapshot written/)
  await switchRouter(host)
})

test('passes its unit tests, with the snapshot that vue-router wrote', async () => {
  const report = await host.run('vue-cli-service test:unit --ci')
  expect(report).toMatch(/Snapshots: +1 passed/)
  expect(report).not.toMatch(/console\.(warn|error)/)
})

test.for(['production', 'development'])(
  'routes when built for %s',
  async (mode, { page, serve }) => {
    const report = await host.run(`vue-cli-service build --mode ${mode} --no-module`)
    expect(report).not.toMatch(/WARNING/)
    await tourVue2App(page, (await serve(join(host.folder, 'dist'))).url)
  },
)
