/** Scenarios are plain data, so that they can be printed and shrunk. */

export interface LocationObject {
  path?: string
  name?: string
  params?: Record<string, unknown>
  query?: Record<string, unknown>
  hash?: string
  replace?: boolean
  force?: boolean
  state?: Record<string, number>
}

export type Location = string | LocationObject

export interface GuardSpec {
  /** Given once in each step, and only on the way to a path that includes `on`. */
  answer?: false | 'throws' | 'gives an error' | { to: Location }
  on?: string
  timing?: 'promise' | 'late'
  takesNext?: boolean
}

export interface MatchOptions {
  strict?: boolean
  sensitive?: boolean
  end?: boolean
}

export interface PageSpec {
  lazy?: boolean
  beforeRouteEnter?: GuardSpec
  beforeRouteUpdate?: GuardSpec
  beforeRouteLeave?: GuardSpec
}

export interface RouteSpec extends MatchOptions {
  id: number
  path: string
  name?: string
  alias?: string[]
  page?: PageSpec
  redirect?: { to: Location; byFunction?: boolean }
  beforeEnter?: GuardSpec[]
  children?: RouteSpec[]
}

export type TableChange = { add: RouteSpec; under?: string } | { remove: string }

export interface Lookups {
  options: MatchOptions
  routes: RouteSpec[]
  changes: TableChange[]
  lookups: { to: Location; from: Location }[]
}

export type Move = { push: Location } | { replace: Location } | { go: number } | { click: number }

export interface Journey {
  history: 'memory' | 'web' | 'hash'
  routes: RouteSpec[]
  beforeEach: GuardSpec[]
  beforeResolve: GuardSpec[]
  links: Location[]
  start: string
  /** `overtakenBy` is pushed while a late guard of the move still thinks. */
  steps: { move: Move | TableChange; overtakenBy?: Location }[]
}

export const REQUIRED_FIELDS = [
  ...['id', 'path', 'to', 'from', 'add', 'remove', 'options', 'routes', 'changes', 'lookups'],
  ...['history', 'beforeEach', 'beforeResolve', 'links', 'start', 'steps', 'move'],
  ...['push', 'replace', 'go', 'click'],
]
