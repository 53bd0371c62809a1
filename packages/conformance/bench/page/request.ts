/** What a server does for one request, in a worker of its own. */
import { parentPort } from 'node:worker_threads'
import { createTable, freshPlaces, placeAt } from './table'
import { check } from './workloads'

const LINKS = 30

const linked = Array.from({ length: LINKS }, (_, n) => placeAt(n, 1000).url)

export const shell = {
  data: () => ({ links: linked }),
  template: `<div><router-link v-for="(to, at) in links" :key="at" :to="to">{{ at }}</router-link><router-view /></div>`,
}

/** `render` makes a router of the routes, takes it to the URL, and gives the app's HTML. */
export function serveRequests(render: (routes: object[], url: string) => Promise<string>): void {
  const routes = createTable(1000)
  parentPort!.on('message', async (count: number) => {
    const places = freshPlaces(count, 1000)
    const pages: string[] = []
    const start = performance.now()
    for (const { url } of places) pages.push(await render(routes, url))
    const time = performance.now() - start
    places.forEach(({ name, url }, at) => {
      check(pages[at].includes(`<p>${name.split('-')[0]}</p>`), url)
      check(pages[at].split('href="/section').length === LINKS + 1, 'the links')
    })
    parentPort!.postMessage(time)
  })
}
