import { describe, expect, it, onTestFinished } from 'vitest'
import { page, startApp, watchUpdates } from '../harness'

const routes = [
  { path: '/item/:id/:tab?', name: 'item', component: page('item') },
  { path: '*', component: page('other') },
]

/** Mounts `links`, and gives a function that navigates and returns the ids of those that rendered. */
async function start(links, at) {
  // On Vue 2 a change of page renders the template that holds the view, which makes its object
  // literals and scoped slots anew. So the links have a template of their own.
  const components = { Links: { template: `<nav>${links}</nav>` } }
  const root = { components, template: '<Links /><router-view />' }
  const app = await startApp({ routes, at, root })
  const rendered = []
  onTestFinished(watchUpdates((vm) => vm.$props?.to && rendered.push(vm.$el.id)))
  return async (location) => {
    await app.visit(location)
    return rendered.splice(0).sort()
  }
}

describe.each([
  ['paths', `:to="'/item/' + n"`],
  ['path objects', `:to="{ path: '/item/' + n }"`],
  ['named routes', `:to="{ name: 'item', params: { id: n, tab: undefined } }"`],
])('of 50 links to %s', (_, to) => {
  const links = `<router-link v-for="n in 50" :key="n" :id="n" ${to}>{{ n }}</router-link>`

  it('only the one left and the one entered render again', async () => {
    const renderedBy = await start(links, '/item/1')
    expect(await renderedBy('/item/2')).toEqual(['1', '2'])
    expect(await renderedBy('/item/30')).toEqual(['2', '30'])
  })

  it('none renders when none changes', async () => {
    const renderedBy = await start(links, '/item/1/posts')
    expect(await renderedBy('/item/1/likes')).toEqual([])
    expect(await renderedBy('/x')).toEqual(['1'])
    expect(await renderedBy('/y?page=2')).toEqual([])
  })

  it('one renders when it stops being exactly active', async () => {
    const renderedBy = await start(links, '/item/1')
    expect(await renderedBy('/item/1?page=2')).toEqual(['1'])
    expect(await renderedBy('/item/1?page=3')).toEqual([])
  })
})

it('does not render a link that stays active', async () => {
  const links = '<router-link id="root" to="/" /><router-link id="items" to="/item" />'
  const renderedBy = await start(links, '/item/1')
  expect(await renderedBy('/item/2')).toEqual([])
  expect(await renderedBy('/x')).toEqual(['items'])
})

it('renders a relative link only when its target moves', async () => {
  const renderedBy = await start('<router-link id="likes" to="likes" />', '/item/1/posts')
  expect(await renderedBy('/item/1/photos')).toEqual([])
  expect(await renderedBy('/item/2/photos')).toEqual(['likes'])
})

it('renders a custom link only when its state changes', async () => {
  const renderedBy = await start(
    '<router-link to="/a" custom v-slot="{ isActive }"><i id="a">{{ isActive }}</i></router-link>',
    '/x',
  )
  expect(await renderedBy('/y')).toEqual([])
  expect(await renderedBy('/a')).toEqual(['a'])
})

it('never renders an external link again', async () => {
  const renderedBy = await start('<router-link id="out" to="https://example.com/a" />', '/x')
  expect(await renderedBy('/a')).toEqual([])
})

it('keeps one of two links to a target up to date after the other is removed', async () => {
  const template = '<router-link v-if="both" key="1" to="/a" /><router-link key="2" to="/a" />'
  const app = await startApp({ routes, at: '/x', root: { data: () => ({ both: true }), template } })
  await app.set({ both: false })
  await app.visit('/a')
  expect(app.findAll('.router-link-active')).toHaveLength(1)
})
