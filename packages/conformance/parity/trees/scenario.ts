/** A scenario is an app as plain data: the same routes each time, with a random tree in each page. */

/** What can stand around a part. `templates.ts` says how each is written. */
export type Wrapper =
  | 'div'
  | 'keep-alive'
  | 'keep-alive max'
  | 'transition'
  | 'out-in'
  | 'suspense'
  | 'suspense fallback'
  | 'teleport'
  | 'if a'
  | 'if b'
  | 'if-else'
  | 'key by path'
  | 'key by flag'
  | 'own-box'
  | 'own-slot'
  | 'own-scoped-slot'
  | 'own-keep-alive'
  | 'own-transition'
  | 'own-suspense'
  | 'own-functional'
  | 'own-async'
  | 'own-async-setup'
  | 'component'

export interface View {
  name?: 'side'
  /** With this the view has a `v-slot`, and these stand around the page in it, outermost first. */
  slot?: Wrapper[]
  /** The slot hands the page to a component of the app, which holds those wrappers. */
  handsOver?: boolean
}

/** A view, a link or a group of parts. With none of them, it is text that reads `$route`. */
export interface Part {
  /** Outermost first. */
  around?: Wrapper[]
  view?: View
  link?: string
  parts?: Part[]
}

export interface Page {
  kind?: 'functional' | 'lazy' | 'async' | 'async setup'
  parts?: Part[]
  /** The template is its first part alone, with no element or label of its own. */
  bare?: boolean
  /** For `pageCache`. */
  keepAlive?: boolean | 'params' | 'history'
}

export type Flag = 'a' | 'b' | 'c'

export interface Step {
  push?: string
  back?: boolean
  toggle?: Flag
  /** Async parts and leaving pages are left unfinished, until a step without this. */
  hold?: boolean
}

export interface Scenario {
  /** By the names in `RECORDS`, and `root`. A page that is left out shows only its label. */
  pages: Record<string, Page>
  start: string
  steps: Step[]
}

export interface RouteShape {
  path: string
  views: { default: string; side?: string }
  children?: RouteShape[]
}

export const RECORDS: RouteShape[] = [
  { path: '/a', views: { default: 'A', side: 'S' } },
  { path: '/b', views: { default: 'B' } },
  {
    path: '/p/:id',
    views: { default: 'P', side: 'T' },
    children: [
      { path: 'x', views: { default: 'X', side: 'U' } },
      {
        path: 'y',
        views: { default: 'Y' },
        children: [
          { path: 'm', views: { default: 'M' } },
          { path: 'n', views: { default: 'N' } },
        ],
      },
    ],
  },
  {
    path: '/q',
    views: { default: 'Q', side: 'S' },
    // Two records share the component X.
    children: [
      { path: 'x', views: { default: 'X' } },
      { path: 'z', views: { default: 'Z' } },
    ],
  },
]

export const PATHS = [
  ...['/a', '/b', '/q', '/q/x', '/q/z'],
  ...['/p/1', '/p/1/x', '/p/2/x', '/p/1/y', '/p/1/y/m', '/p/1/y/n', '/p/2/y/n'],
]

/** The links at the top of every app, outside all wrappers. */
export const MENU = ['/a', '/p/1', '/q/x']
