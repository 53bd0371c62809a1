import { describe, expect, it, vi } from 'vitest'
import { counter, createJournal, layout, page, settle, startApp, Vue } from '../harness'

const hooks = ':css="false" @enter="enter" @leave="leave"'

/** An app whose transitions run until `finish` is called, which returns the ones it ended. */
async function start(template, { nested } = {}) {
  const running = []
  const begin = (phase) => (element, done) => running.push({ name: `${phase} ${element.id}`, done })
  const animated = { methods: { enter: begin('enter'), leave: begin('leave') } }
  const { track, take } = createJournal()
  const pages = [
    ...['a', 'b', 'c'].map((name) => ({
      path: `/${name}`,
      component: track(counter(name)),
      meta: { keepAlive: name !== 'c' },
    })),
    { path: '/empty' },
  ]
  const app = await startApp({
    at: '/a',
    routes: nested
      ? [
          {
            path: '/',
            component: { ...animated, template: `<div>${template}</div>` },
            children: pages,
          },
        ]
      : pages,
    root: nested ? '<router-view />' : { ...animated, template },
  })

  async function finish() {
    const ended = running.splice(0)
    ended.forEach(({ done }) => done())
    await settle()
    return ended.map(({ name }) => name).sort()
  }
  const shown = () => app.text().split(' ').sort().join(' ')
  return { ...app, take, finish, shown }
}

const keyed = '<router-view :key="$route.fullPath" />'
const cached = (view) => `<keep-alive>${view}</keep-alive>`

describe.each([
  ['a plain view', '<router-view />', {}],
  ['a keyed view', keyed, {}],
  ['a nested view', '<router-view />', { nested: true }],
  ['a cached view', cached('<router-view />'), { keeps: true }],
  ['a cached, keyed view', cached(keyed), { keeps: true }],
  ['a cached, nested view', cached('<router-view />'), { keeps: true, nested: true }],
])('<transition> around %s', (_, view, options) => {
  const startWith = (props) => start(`<transition ${props}>${view}</transition>`, options)

  it('shows both pages while one leaves and the other enters', async () => {
    const app = await startWith(hooks)
    expect(await app.finish()).toEqual([])
    await app.visit('/b')
    expect(app.shown()).toBe('a:0 b:0')
    expect(await app.finish()).toEqual(['enter b', 'leave a'])
    expect(app.shown()).toBe('b:0')
    await app.visit('/a')
    expect(await app.finish()).toEqual(['enter a', 'leave b'])
    expect(app.shown()).toBe('a:0')
  })

  it('animates the first page with `appear`', async () => {
    const app = await startWith(`${hooks} appear`)
    expect(await app.finish()).toEqual(['enter a'])
  })

  it('lets the old page leave first with out-in', async () => {
    const app = await startWith(`${hooks} mode="out-in"`)
    await app.click('#a')
    await app.visit('/b')
    expect([app.shown(), await app.finish()]).toEqual(['a:1', ['leave a']])
    expect([app.shown(), await app.finish()]).toEqual(['b:0', ['enter b']])
    await app.visit('/a')
    expect([app.shown(), await app.finish()]).toEqual(['b:0', ['leave b']])
    expect([app.shown(), await app.finish()]).toEqual([options.keeps ? 'a:1' : 'a:0', ['enter a']])
  })

  // With or without a router, these throw when they unmount a `<keep-alive>` after `in-out`.
  const throwsAfterInOut = ['3.5.43', '3.6.0-rc.9'].includes(Vue.version)
  it.skipIf(throwsAfterInOut)('lets the new page enter first with in-out', async () => {
    const app = await startWith(`${hooks} mode="in-out"`)
    await app.visit('/b')
    expect([app.shown(), await app.finish()]).toEqual(['a:0 b:0', ['enter b']])
    expect([await app.finish(), app.shown()]).toEqual([['leave a'], 'b:0'])
  })

  it('skips a page that is overtaken during out-in', async () => {
    const app = await startWith(`${hooks} mode="out-in"`)
    await app.visit('/b', '/c')
    await app.finish()
    expect([await app.finish(), app.shown()]).toEqual([['enter c'], 'c:0'])
    expect(Object.keys(app.take())).toEqual(['a', 'c'])
  })

  it.each(['', 'mode="out-in"'])('ends with one page after a quick return %s', async (mode) => {
    const app = await startWith(`${hooks} ${mode}`)
    await app.visit('/b', '/a')
    await app.finish()
    await app.finish()
    expect(app.shown()).toBe('a:0')
  })

  it.each(['', 'mode="out-in"'])('animates to and from an empty view %s', async (mode) => {
    const app = await startWith(`${hooks} ${mode}`)
    await app.visit('/empty')
    expect([await app.finish(), app.shown()]).toEqual([['leave a'], ''])
    await app.visit('/b')
    expect([await app.finish(), app.shown()]).toEqual([['enter b'], 'b:0'])
  })

  it('sets the classes of the name that goes with the new route', async () => {
    // The duration outlasts the test, so the classes are still there to be read.
    const app = await startWith(`:name="'to-' + $route.path.slice(1)" :duration="60000"`)
    await app.visit('/b')
    expect(app.find('#a').classList).toContain('to-b-leave-active')
    expect(app.find('#b').classList).toContain('to-b-enter-active')
  })
})

describe('one component for two URLs', () => {
  it('is not animated under a plain view', async () => {
    const app = await start(`<transition ${hooks}><router-view /></transition>`)
    await app.visit('/a?page=2')
    expect(await app.finish()).toEqual([])
  })

  it('is animated under a keyed view', async () => {
    const app = await start(`<transition ${hooks}>${keyed}</transition>`)
    await app.visit('/a?page=2')
    expect(await app.finish()).toEqual(['enter a', 'leave a'])
  })
})

it('animates two views that are switched by meta.keepAlive', async () => {
  const app = await start(`
    <transition ${hooks}>
      <keep-alive><router-view v-if="$route.meta.keepAlive" /></keep-alive>
    </transition>
    <transition ${hooks}><router-view v-if="!$route.meta.keepAlive" /></transition>`)
  await app.click('#a')
  await app.visit('/c')
  expect([await app.finish(), app.shown()]).toEqual([['enter c', 'leave a'], 'c:0'])
  await app.visit('/b')
  expect([await app.finish(), app.shown()]).toEqual([['enter b', 'leave c'], 'b:0'])
  await app.visit('/a')
  expect([await app.finish(), app.shown()]).toEqual([['enter a', 'leave b'], 'a:1'])
})

it('animates v-show on the view', async () => {
  const app = await start(
    `<transition ${hooks}><router-view v-show="!$route.query.hide" /></transition>`,
  )
  await app.visit('/a?hide=1')
  expect([await app.finish(), app.find('#a').style.display]).toEqual([['leave a'], 'none'])
  await app.visit('/a')
  expect([await app.finish(), app.find('#a').style.display]).toEqual([['enter a'], ''])
})

describe.each([
  ['plain', '<router-view />'],
  ['keyed', keyed],
  ['cached', cached('<router-view />')],
])('a page that is leaving a %s view', (_, view) => {
  it.each(['', 'mode="out-in"'])('keeps its own child and links %s', async (mode) => {
    const { track, take } = createJournal()
    const section = (name) => ({
      path: `/${name}`,
      component: layout(name, `<router-link id="${name}" to="/${name}" /><router-view />`),
      children: [{ path: '', component: track(page(`${name}-in`)) }],
    })
    const leave = vi.fn((element, done) => done)
    const app = await startApp({
      routes: [section('user'), section('list')],
      at: '/user',
      root: {
        methods: { leave: (element, done) => leave(element, done) },
        template: `<transition ${mode} :css="false" @leave="leave">${view}</transition>`,
      },
    })
    await app.visit('/list')
    expect(app.text()).toContain('user user-in')
    expect(app.find('#user').classList).toContain('router-link-active')

    leave.mock.results[0].value()
    await settle()
    expect(app.text()).toBe('list list-in')
    expect(take()['list-in'].filter((event) => event === 'mounted')).toHaveLength(1)
  })
})

it('runs the enter callback of a page that out-in has held back', async () => {
  const entered = vi.fn()
  const app = await start(`<transition ${hooks} mode="out-in"><router-view /></transition>`)
  const beforeRouteEnter = (to, from, next) => next((vm) => entered(vm.$options.label))
  app.router.addRoute({ path: '/late', component: page('late', { beforeRouteEnter }) })
  await app.visit('/late')
  expect(entered).not.toHaveBeenCalled()
  await app.finish()
  expect(entered.mock.calls).toEqual([['late']])
})
