/** The route tables, and the locations in them. Each section is ten routes, three levels deep. */

const Layout = { template: '<section><router-view /></section>' }
const page = (text: string) => ({ template: `<p>${text}</p>` })
const pages = ['index', 'new', 'settings', 'tag', 'file', 'summary', 'edit', 'version'].map(page)

export const SECTION_SIZE = 10

function section(at: number, prefix: string) {
  const leaf = (path: string, name: string, kind: number) => ({
    path,
    name: `${name}-${at}`,
    component: pages[kind],
  })
  return {
    path: `${prefix}/section-${at}`,
    component: Layout,
    children: [
      leaf('', 'index', 0),
      leaf('new', 'new', 1),
      leaf('settings/general', 'settings', 2),
      leaf('tags/:tag', 'tag', 3),
      leaf('files/:folder/:file', 'file', 4),
      {
        path: ':id(\\d+)',
        component: Layout,
        children: [
          leaf('', 'summary', 5),
          leaf('edit', 'edit', 6),
          leaf('versions/:version(v\\d+)', 'version', 7),
        ],
      },
    ],
  }
}

export function createTable(size: number, prefix = '') {
  return Array.from({ length: size / SECTION_SIZE }, (_, at) => section(at, prefix))
}

export interface Place {
  url: string
  name: string
  params: Record<string, string>
}

const places: ((n: number) => [name: string, rest: string, params: Place['params']])[] = [
  () => ['index', '', {}],
  () => ['new', '/new', {}],
  () => ['settings', '/settings/general', {}],
  (n) => ['tag', `/tags/t${n}`, { tag: `t${n}` }],
  (n) => ['file', `/files/docs/f${n}`, { folder: 'docs', file: `f${n}` }],
  (n) => ['summary', `/${n}`, { id: `${n}` }],
  (n) => ['edit', `/${n}/edit`, { id: `${n}` }],
  (n) => ['version', `/${n}/versions/v2`, { id: `${n}`, version: 'v2' }],
]

/** The n-th place of a walk that visits every leaf of the table equally often. */
export function placeAt(n: number, size: number): Place {
  // A large prime scatters neighbours over the table.
  const at = (Math.floor(n / places.length) * 7919) % (size / SECTION_SIZE)
  const [name, rest, params] = places[n % places.length](n)
  return { url: `/section-${at}${rest}`, name: `${name}-${at}`, params }
}

let visited = 0

/** Places whose URLs this page has never seen: a param differs or, with no params, the query. */
export function freshPlaces(count: number, size: number): Place[] {
  return Array.from({ length: count }, () => {
    const place = placeAt(++visited, size)
    return Object.keys(place.params).length ? place : { ...place, url: `${place.url}?n=${visited}` }
  })
}
