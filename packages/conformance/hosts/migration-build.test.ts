/** The Vue CLI host's Vue 2 source, unchanged, on `@vue/compat`. */
import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect } from 'vitest'
import { installHost, test, type Host } from './support'
import { tourVue2App } from './support/vue2-tour'

let host: Host
beforeAll(async () => {
  host = await installHost('migration-build')
  cpSync(join(import.meta.dirname, 'vue-cli/src'), join(host.folder, 'src'), { recursive: true })
})

test.for(['production', 'development'])(
  'routes when built for %s',
  async (mode, { page, serve, excused }) => {
    // What Vue says of the app's own Vue 2 code.
    excused.push(/deprecation (GLOBAL_MOUNT|RENDER_FUNCTION)/, /\^ The above deprecation/)
    await host.run(`vite build --mode ${mode}`, { NODE_ENV: mode })
    await tourVue2App(page, (await serve(join(host.folder, 'dist'))).url)
    expect(await page.evaluate(`document.querySelector('#app').__vue_app__.version`)).toMatch(/^3/)
  },
)
