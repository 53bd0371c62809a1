import { expect, it } from 'vitest'
import { interceptLinks } from 'vue-switchyard/core'
import { routesFor } from '../harness'
import { apis } from '../harness/apis'

it.each(apis)(
  'interceptLinks serves v-html under the %s API, until undone',
  async (_, startApp) => {
    const root = {
      data: () => ({ html: '<a id="b" href="/b"></a><a id="a" href="/a"></a>' }),
      template: '<article v-html="html" /><a id="outside" href="/b" /><router-view />',
    }
    const app = await startApp({ routes: routesFor('a', 'b'), at: '/a', root })
    const undo = interceptLinks(app.router, app.find('article'))
    expect([await app.click('#outside'), app.text()]).toEqual([false, 'a'])
    expect([await app.click('#b'), await app.click('#b'), app.text()]).toEqual([true, true, 'b'])
    undo()
    expect([await app.click('#a'), app.text()]).toEqual([false, 'b'])
  },
)
