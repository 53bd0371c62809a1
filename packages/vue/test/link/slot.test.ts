import { describe, expect, it } from 'vitest'
import { page, routesFor, startApp } from '../harness'

const routes = [...routesFor('a'), { path: '/b/:id?', meta: { icon: 'bee' }, component: page('b') }]
const start = (root) => startApp({ routes, at: '/a', root })

describe('a custom link', () => {
  it('renders only its slot, with no classes of its own', async () => {
    const app = await start(
      '<router-link to="/a" custom v-slot="{ href }"><i>{{ href }}</i></router-link>',
    )
    expect(app.find('main').innerHTML).toBe('<i>/a</i>')
  })

  it('is given the resolved route', async () => {
    const app = await start(`
      <router-link to="/b/7?x=1" custom v-slot="{ route }">
        <i>{{ route.fullPath }} {{ route.params.id }} {{ route.meta.icon }}</i>
      </router-link>`)
    expect(app.text()).toBe('/b/7?x=1 7 bee')
  })

  it('is told when it is active, and exactly active', async () => {
    const app = await start(`
      <router-link to="/b" custom v-slot="{ isActive, isExactActive }">
        <i>{{ isActive }} {{ isExactActive }}</i>
      </router-link>`)
    expect(app.text()).toBe('false false')
    await app.visit('/b/1')
    expect(app.text()).toBe('true false')
    await app.visit('/b')
    expect(app.text()).toBe('true true')
  })

  it('navigates only through `navigate`, which leaves modified clicks alone', async () => {
    const app = await start(`
      <router-link to="/b" custom v-slot="{ href, navigate }">
        <li><a :href="href" @click="navigate">go</a></li>
      </router-link>`)
    expect([await app.click('li'), await app.click('a', { ctrlKey: true })]).toEqual([false, false])
    expect(app.router.currentRoute.path).toBe('/a')
    expect(await app.click('a')).toBe(true)
    expect(app.router.currentRoute.path).toBe('/b')
  })

  it('can call `navigate` without an event', async () => {
    const app = await start(
      '<router-link to="/b" custom v-slot="{ navigate }"><i @click="navigate()" /></router-link>',
    )
    await app.click('i')
    expect(app.router.currentRoute.path).toBe('/b')
  })

  it('may render several elements', async () => {
    const app = await start(
      '<router-link to="/b" custom v-slot="{ href }"><i>to</i><b>{{ href }}</b></router-link>',
    )
    expect([app.text(), app.find('a')]).toEqual(['to /b', null])
  })

  it('may render nothing', async () => {
    const app = await start(
      '<router-link to="/b" custom v-slot="{ isActive }"><i v-if="isActive">here</i></router-link>',
    )
    expect([app.text(), app.find('a')]).toEqual(['', null])
    await app.visit('/b')
    expect(app.text()).toBe('here')
  })

  it('passes attributes to its one element', async () => {
    const app = await start(
      '<router-link to="/b" custom class="tab" v-slot="{ href }"><i>{{ href }}</i></router-link>',
    )
    expect(app.find('i').className).toBe('tab')
  })

  it('follows the data and the route that its slot reads', async () => {
    const app = await start({
      data: () => ({ label: 'one' }),
      template: `
        <router-link to="/b/1" custom v-slot="{ href }">
          <i :title="href">{{ label }} {{ $route.path }}</i>
        </router-link>`,
    })
    await app.set({ label: 'two' })
    await app.visit('/b/2')
    expect(app.text()).toBe('two /b/2')
  })
})

it('lets a scoped slot without `custom` replace the anchor', async () => {
  const root = '<router-link to="/b" v-slot="{ href }"><i>{{ href }}</i></router-link>'
  expect((await start(root)).find('main').innerHTML).toBe('<i>/b</i>')
})
