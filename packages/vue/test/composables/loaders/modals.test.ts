import { describe, expect, it } from 'vitest'
import { modalRoutes, redirect, RouterModal } from 'vue-switchyard'
import { page, settle } from '../../harness'
import { apis } from '../../harness/apis'
import { manualLoader, Problem, showing, Skeleton, startWithData, wait } from './support'

describe.each(apis)('loaders of the page behind a modal, %s API', (_, startApp) => {
  async function start(views?) {
    const list = manualLoader()
    const routes = [
      { path: '/list', component: showing(list), load: [list], ...views },
      { path: '/photo', component: page('photo'), meta: { modal: true } },
      { path: '/other', component: page('other') },
    ]
    const root = { components: { RouterModal }, template: '<router-view /> <RouterModal />' }
    const app = await startWithData(startApp, routes, {
      root,
      plugins: [modalRoutes()],
      pendingDelay: 0,
    })
    await app.go('/list')
    return { ...app, list, back: () => (app.router.back(), settle()) }
  }

  /** Goes back from an ordinary page to the modal, whose page behind has lost its data. */
  async function returning(views?) {
    const app = await start(views)
    await app.list.give('old')
    await app.go('/photo')
    await app.go('/other')
    await app.back()
    return app
  }

  it('run again before the modal returns from the history, and not when it closes', async () => {
    const app = await returning()
    expect(app.text()).toBe('other')
    await app.list.give('new')
    expect(app.text()).toBe('new photo')
    await app.back()
    expect([app.text(), app.list.runs.length]).toEqual(['new', 2])
  })

  it('show their pending and error views behind it', async () => {
    const app = await returning({ pending: Skeleton, error: Problem })
    await wait(5)
    expect(app.text()).toBe('skeleton photo')
    await app.list.fail(new Error('down'))
    expect([app.text(), app.errors]).toEqual(['problem: down photo', []])
  })

  it('fail its return if there is no error view', async () => {
    const app = await returning()
    await app.list.fail(new Error('down'))
    expect([app.text(), app.errors.map(({ message }) => message)]).toEqual(['other', ['down']])
  })

  it('can redirect its return', async () => {
    const app = await returning()
    await app.list.fail(await (async () => redirect('/'))().catch((thrown) => thrown))
    expect(app.text()).toBe('home')
  })

  it('go on if it opens over their pending view, and follow invalidate()', async () => {
    const app = await start({ pending: Skeleton })
    await wait(5)
    await app.go('/photo')
    expect([app.text(), app.list.runs[0].signal.aborted]).toEqual(['skeleton photo', false])
    await app.list.give('first')
    expect(app.text()).toBe('first photo')
    void app.data.invalidate()
    await app.list.give('second')
    expect(app.text()).toBe('second photo')
  })
})
