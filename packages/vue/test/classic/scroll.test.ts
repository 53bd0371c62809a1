// jsdom has no layout: these tests check what is asked of the window. Browser tests check the rest.
import { beforeEach, expect, it, vi } from 'vitest'
import { classicRouter, deferred, mountApp, page, settle } from '../harness'

let scrolls

beforeEach(() => {
  scrolls = []
  vi.spyOn(window, 'scrollTo').mockImplementation((left, top) => {
    const position = typeof left === 'object' ? left : { left, top }
    scrolls.push([position.left, position.top, position.behavior].filter((part) => part != null))
  })
  scrollWindow(0, 0)
})

function scrollWindow(x, y) {
  Object.assign(window, { scrollX: x, pageXOffset: x, scrollY: y, pageYOffset: y })
}

async function start(scrollBehavior) {
  const heading = page('heading', {
    template: '<div><h2 id="part">part</h2><h2 id="1st">first</h2></div>',
    mounted() {
      for (const h2 of this.$el.children) h2.getBoundingClientRect = () => ({ left: 10, top: 500 })
    },
  })
  const routes = [
    { path: '/', component: page('home') },
    { path: '/long', component: heading },
  ]
  const app = await mountApp(classicRouter(routes, { mode: 'history', scrollBehavior }))
  scrolls.length = 0
  return app
}

it.each([
  [{ x: 0, y: 120 }, [[0, 120]]],
  [{ x: 0, y: 120, behavior: 'smooth' }, [[0, 120, 'smooth']]],
  [{ selector: '#part' }, [[10, 500]]],
  [{ selector: '#1st' }, [[10, 500]]],
  [{ selector: '#part', offset: { x: 10, y: 60 } }, [[0, 440]]],
  [false, []],
  [undefined, []],
])('scrolls for %j once the page has rendered', async (position, expected) => {
  // jsdom's style object does not list this property, which routers use to detect support.
  document.documentElement.style.scrollBehavior = ''
  const app = await start((to) => to.path === '/long' && position)
  await app.visit('/long')
  expect(scrolls).toEqual(expected)
})

it('waits for a promise', async () => {
  const position = deferred()
  const app = await start((to) => to.path === '/long' && position.promise)
  await app.visit('/long')
  expect(scrolls).toEqual([])
  position.resolve({ x: 0, y: 40 })
  await settle()
  expect(scrolls).toEqual([[0, 40]])
})

it('is given the saved position on back and forward only', async () => {
  const scrollBehavior = vi.fn((to, from, saved) => saved)
  const app = await start(scrollBehavior)
  const lastCall = () => {
    const [to, from, saved] = scrollBehavior.mock.lastCall
    return [from.path, to.path, saved]
  }
  scrollWindow(0, 300)
  await app.visit('/long')
  expect(lastCall()).toEqual(['/', '/long', null])

  scrollWindow(5, 70)
  history.back()
  await vi.waitFor(() => expect(lastCall()).toEqual(['/long', '/', { x: 0, y: 300 }]))
  history.forward()
  await vi.waitFor(() =>
    expect(scrolls).toEqual([
      [0, 300],
      [5, 70],
    ]),
  )
})
