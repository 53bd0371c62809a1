/** What is timed. Each workload checks its own results, outside the timed part. */
import type { Subject } from './subject'
import { createTable, freshPlaces, placeAt, type Place } from './table'

/** Does the work `count` times, and gives the milliseconds that took. */
export type Batch = (count: number) => number | Promise<number>

export type Workload = (subject: Subject) => Batch | Promise<Batch>

const LINKS = 1000

export function check(isRight: boolean, what: string): void {
  if (!isRight) throw new Error(`The benchmark got a wrong result: ${what}`)
}

function resolving(size: number, locate: (place: Place, at: number) => unknown, prefix = '') {
  return (subject: Subject): Batch => {
    const router = subject.createRouter(createTable(size, prefix))
    return (count) => {
      const places = freshPlaces(count, size)
      const locations = places.map(locate)
      const start = performance.now()
      const names = locations.map((to) => subject.resolve(router, to).name)
      const time = performance.now() - start
      places.forEach(({ name, url }, at) => check(names[at] === name, url))
      return time
    }
  }
}

// Through JSON, so that a URL is one flat string, as it is when it comes from a browser.
const flat = (text: string): string => JSON.parse(JSON.stringify(text))
const byUrl = ({ url }: Place) => flat(url)
const byLanguage = ({ url }: Place, at: number) => flat(['', '/en', '/fr'][at % 3] + url)
const byName = ({ name, params }: Place) => ({ name, params })

function creating(
  create: (subject: Subject, routes: any[]) => unknown,
  prepare = (routes: object[]): unknown[] => routes,
) {
  return (subject: Subject): Batch =>
    (count) => {
      let time = 0
      for (const { url, name } of freshPlaces(count, 1000)) {
        const routes = prepare(createTable(1000))
        const start = performance.now()
        const route = subject.resolve(create(subject, routes), url)
        time += performance.now() - start
        // Added before its default child, a classic parent takes the URL that they share.
        check(route.name === name || (/^(index|summary)/.test(name) && !!route.name), url)
      }
      return time
    }
}

/** The arguments of one `addRoute` for each of the 1,000 routes, so each parent needs a name. */
function callsFor(routes: any[], parent?: string): unknown[][] {
  return routes.flatMap(({ children = [], ...route }) => {
    route.name ??= `${parent}/${route.path}`
    return [parent ? [parent, route] : [route], ...callsFor(children, route.name)]
  })
}

const list =
  '<nav><router-link v-for="(to, at) in links" :key="at" :to="to">{{ at }}</router-link></nav>'
const linked = Array.from({ length: LINKS }, (_, n) => placeAt(n, 1000))

/** The links stand in a component of their own, or in the very template that holds the view. */
function appWith(locate: (place: Place) => unknown, isBesideView = false): object {
  const data = () => ({ links: Object.freeze(linked.map(locate)) })
  return isBesideView
    ? { data, template: `<div>${list}<router-view /></div>` }
    : {
        components: { Links: { data, template: list } },
        template: '<div><Links /><router-view /></div>',
      }
}

export async function startRouter(subject: Subject): Promise<any> {
  const router = subject.createRouter(createTable(1000))
  await router.push(linked[0].url)
  return router
}

let visits = 0

/** Follows one link after another. The query makes each URL a new one. */
export async function startTour(subject: Subject, app = appWith(byUrl)): Promise<Batch> {
  const router = await startRouter(subject)
  const parent = document.body.appendChild(document.createElement('div'))
  subject.mount(app, router, parent)
  return async (count) => {
    const start = performance.now()
    for (let step = 0; step < count; step++) {
      await router.replace(`${linked[(++visits * 37) % LINKS].url}?visit=${visits}`)
      await subject.nextTick()
    }
    const time = performance.now() - start
    const { url, name } = linked[(visits * 37) % LINKS]
    const link = parent.querySelectorAll('a')[(visits * 37) % LINKS]
    check(link.classList.contains('router-link-active'), `the link to ${url}`)
    check(name.startsWith(parent.querySelector('p')!.textContent!), `the page at ${url}`)
    return time
  }
}

function mounting(app: object) {
  return (subject: Subject): Batch =>
    async (count) => {
      let time = 0
      for (let step = 0; step < count; step++) {
        const router = await startRouter(subject)
        const parent = document.createElement('div')
        const start = performance.now()
        const unmount = subject.mount(app, router, parent)
        time += performance.now() - start
        check(parent.querySelectorAll('a[href^="/section"]').length === LINKS, 'the links')
        unmount()
      }
      return time
    }
}

export const workloads: Record<string, Workload> = {
  'resolve(url), 20 routes': resolving(20, byUrl),
  'resolve(url), 1,000 routes': resolving(1000, byUrl),
  'resolve(url), 1,000 routes behind a language': resolving(1000, byLanguage, '/:lang(en|fr)?'),
  'resolve(url), 10,000 routes': resolving(10_000, byUrl),
  'resolve({ name, params })': resolving(1000, byName),
  'create 1,000 routes, resolve once': creating((subject, routes) => subject.createRouter(routes)),
  'add 1,000 routes one by one, resolve once': creating((subject, calls) => {
    const router = subject.createRouter([])
    for (const call of calls) router.addRoute(...call)
    return router
  }, callsFor),
  'navigate and render, 1,000 links': startTour,
  'navigate and render, links by name': (subject) => startTour(subject, appWith(byName)),
  'navigate and render, links beside the view': (subject) =>
    startTour(subject, appWith(byUrl, true)),
  'mount 1,000 links': mounting(appWith(byUrl)),
  'mount 1,000 links by name': mounting(appWith(byName)),
}
