import { beforeEach, describe, expect, it } from 'vitest'
import { pageTitle } from 'vue-switchyard'
import { expectWarning, layout, page } from '../harness'
import { apis } from '../harness/apis'

const route = (path, title, children) => ({
  path,
  meta: title === undefined ? {} : { title },
  component: children ? layout('outer') : page('inner'),
  children,
})
const routes = [
  route('/plain'),
  route('/wrong', { text: 'x' }),
  route('/shop', 'Shop', [route('list'), route('item/:id', ({ params }) => `Item ${params.id}`)]),
  { ...route('/blocked', 'Blocked'), beforeEnter: (_to, _from, next) => next(false) },
]

beforeEach(() => void (document.title = 'Original'))

describe.each(apis)('pageTitle, %s API', (_, startApp) => {
  it('takes the deepest title, as text, and falls back to the document’s own', async () => {
    const format = (title, { query }) => `${title} | ${query.site ?? 'Site'}`
    const app = await startApp({ routes, at: '/shop/list', plugins: [pageTitle({ format })] })
    const titles = [document.title]
    for (const to of ['/shop/item/<b>', '/shop/list?site=x', '/blocked', '/plain', '/shop/list']) {
      await app.router.push(to).catch(() => {})
      titles.push(document.title)
    }
    app.unmount()
    expect([...titles, document.title]).toEqual([
      'Shop | Site',
      'Item <b> | Site',
      'Shop | x',
      'Shop | x',
      'Original',
      'Shop | Site',
      'Original',
    ])
  })

  it('reports a title that is not text, and still shows the page', async () => {
    const app = await startApp({ routes, at: '/shop/list', plugins: [pageTitle()] })
    await app.visit('/wrong')
    expectWarning('BAD_OPTION', 'meta.title', '/wrong')
    expect([document.title, app.text()]).toEqual(['Original', 'inner'])
  })
})
