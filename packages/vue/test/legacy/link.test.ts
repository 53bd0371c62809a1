import { describe, expect, it } from 'vitest'
import { page, settle, startLegacy } from './harness'

const routes = { '*': { component: page('any') }, '/u/:id': { name: 'u', component: page('u') } }
const path = ({ router }) => router.app.$route.path

describe('v-link', () => {
  it('sets href on anchors, follows its value and the route, and navigates from any element', async () => {
    const app = await startLegacy(
      routes,
      `<a id="a" v-link="target"></a>
       <a id="more" v-link="{ path: 'more', append: true }"></a>
       <button v-link="{ name: 'u', params: { id: 7 }, query: { q: 'x' }, replace: true }"></button>`,
      {},
    )
    const hrefs = () => ['#a', '#more', 'button'].map((at) => app.find(at).getAttribute('href'))
    expect(hrefs()).toEqual(['#!/a', '#!/more', null])
    await app.click('#a')
    app.router.app.target = '/b'
    await settle()
    expect(hrefs()).toEqual(['#!/b', '#!/a/more', null])

    const { length } = history
    await app.click('button')
    expect([location.hash, history.length]).toEqual(['#!/u/7?q=x', length])
  })

  it.each([
    ['/a', 'v-link-active|v-link-active|on lit'],
    ['/a/b?q=1', 'v-link-active||on lit'],
    ['/ab', '||'],
  ])('at %s is active by path segments', async (url, classes) => {
    const app = await startLegacy(
      routes,
      `<a v-link="'/a'"></a><a v-link="{ path: '/a', exact: true }"></a>
       <a v-link="{ path: '/a', activeClass: 'on lit' }"></a>`,
    )
    await app.go('/a')
    await app.go(url)
    expect([...app.find('main').children].map((link) => link.className).join('|')).toBe(classes)
  })

  it('v-link-active takes the class, and keeps it beside a class binding', async () => {
    const app = await startLegacy(
      routes,
      `<li v-link-active :class="extra"><a v-link="'/a'"></a><a v-link="'/b'"></a></li>`,
      { abstract: true, linkActiveClass: 'here' },
    )
    const classes = () => [app.find('li').className, app.find('a').className]
    await app.go('/b')
    await app.go('/a')
    app.router.app.extra = 'big'
    await settle()
    expect(classes()).toEqual(['big here', ''])
    await app.go('/c')
    expect(classes()).toEqual(['big', ''])
  })

  it('leaves modified clicks alone, and with no value serves the links inside', async () => {
    const app = await startLegacy(routes, `<b v-link="'/a'"></b><p v-link><a href="/u/1"></a></p>`)
    app.find('b').dispatchEvent(new MouseEvent('click', { ctrlKey: true }))
    expect(path(app)).toBe('/')
    await app.click('a')
    expect(path(app)).toBe('/u/1')
  })
})
