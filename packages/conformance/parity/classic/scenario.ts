/** Scenarios as plain data. `generate/` makes them up and `play/` acts them out. */

export type Params = Record<string, string | number | string[] | undefined>

export interface LocationObject {
  path?: string
  name?: string
  params?: Params
  query?: Record<string, unknown>
  hash?: string
  append?: boolean
  replace?: boolean
}

export type Location = string | LocationObject

/** What a guard does on one call. Once its verdicts run out, it lets everything pass. */
export interface Verdict {
  act: 'pass' | 'true' | 'callback' | 'abort' | 'error' | 'throw' | 'redirect'
  to?: Location
  /** In a microtask, or when the journey says so. At once otherwise. */
  when?: 'soon' | 'late'
}

export interface ComponentSpec {
  id: string
  lazy?: 'promise' | 'module' | 'callback' | 'late' | 'fails once'
  /** Where a second set of guards, which always pass, comes from. */
  inherits?: 'mixins' | 'extends'
  beforeRouteEnter?: Verdict[]
  beforeRouteUpdate?: Verdict[]
  beforeRouteLeave?: Verdict[]
}

export interface RouteSpec {
  id: string
  path: string
  name?: string
  alias?: string | string[]
  redirect?: Location
  redirectsByFunction?: boolean
  caseSensitive?: boolean
  pathToRegexpOptions?: { strict?: boolean; sensitive?: boolean; end?: boolean }
  meta?: object
  props?: 'params' | 'object' | 'function'
  component: ComponentSpec
  /** The component of the view named `side`. */
  side?: ComponentSpec
  beforeEnter?: Verdict[]
  children?: RouteSpec[]
}

export interface Addition {
  route: RouteSpec
  parent?: string
  /** Through `addRoutes`. */
  plural?: boolean
}

export interface Options {
  mode: 'hash' | 'history' | 'abstract'
  base?: string
  linkActiveClass?: string
  linkExactActiveClass?: string
  /** Sets `parseQuery` and `stringifyQuery`. */
  customQuery?: boolean
}

export interface Lookups {
  options: Options
  routes: RouteSpec[]
  additions: Addition[]
  lookups: { from?: Location; to: Location; append?: boolean }[]
}

export interface LinkSpec {
  to: Location
  exact?: boolean
  exactPath?: boolean
  append?: boolean
  replace?: boolean
  activeClass?: string
  exactActiveClass?: string
  ariaCurrentValue?: string
}

export type Action =
  | { act: 'push' | 'replace'; to: Location; callbacks?: boolean }
  | { act: 'go'; delta: number }
  | { act: 'click'; link: number }
  | ({ act: 'add' } & Addition)

/** A hurried step leaves late guards waiting, so that the next step overtakes it. */
export type Step = Action & { hurried?: boolean }

export interface Journey {
  options: Options
  routes: RouteSpec[]
  beforeEach: Verdict[][]
  beforeResolve: Verdict[][]
  links: LinkSpec[]
  start: string
  /** Guards let the first navigation pass, so that both histories begin alike. */
  calmStart?: boolean
  steps: Step[]
}

export const REQUIRED_FIELDS = [
  ...['options', 'mode', 'routes', 'additions', 'lookups', 'beforeEach', 'beforeResolve', 'links'],
  ...['start', 'steps', 'id', 'path', 'component', 'route', 'act', 'to', 'delta', 'link'],
]
