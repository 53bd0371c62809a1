import { describe, expect, it } from 'vitest'
import { page, takeWarnings } from '../harness'
import { apis } from '../harness/apis'

const routes = [
  { path: '/user/:id/:tab?', name: 'user', component: page('user') },
  { path: '/home', component: page('home') },
]

describe.each(apis)('a link that cannot be resolved on some pages, %s API', (api, startApp) => {
  // The modern API throws for a missing param. The classic one only warns, but throws for a loop.
  const loop = { path: '/home/x', redirect: '/home/x' }
  const [to, code] = api === 'modern' ? [{ name: 'user' }, 'MISSING_PARAM'] : ['x', 'REDIRECT_LOOP']
  const root = {
    data: () => ({ to }),
    // Handles what the link throws, as an app's `errorHandler` would.
    errorCaptured: (error) => (console.error(error), false),
    template: '<router-link :to="to" append />',
  }
  const start = (at) => startApp({ routes: [...routes, loop], at, root })
  const hrefOf = (app) => app.find('a')?.getAttribute('href')
  const expectReport = () => expect(takeWarnings()).toEqual([expect.stringContaining(code)])

  it('appears once it can be', async () => {
    const app = await start('/home')
    expectReport()
    await app.visit('/user/7')
    expect(hrefOf(app)).toMatch(/^#?\/user\/7/)
  })

  it('comes back as it was', async () => {
    const app = await start('/user/7')
    await app.visit('/home')
    expectReport()
    await app.visit('/user/7')
    expect(hrefOf(app)).toMatch(/^#?\/user\/7/)
  })
})
