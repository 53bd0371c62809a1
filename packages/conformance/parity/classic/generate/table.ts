import type { Random } from '../../support/random'
import type { Addition, Location, Options, RouteSpec } from '../scenario'
import { hash, query } from './locations'
import { type Piece, sampleOf, segment, sourceOf, wildcard, word, WORDS } from './patterns'

/** Somewhere a location can aim: a route under its own path or one of its aliases. */
export interface Target {
  route: RouteSpec
  pieces: Piece[]
}

const KEYS = ['id', 'slug', 'tab', 'page', 'part', 'rest']

/** Makes up routes, and remembers them so that locations can aim at them. */
export class Table {
  readonly targets: Target[] = []
  /** Every route so far, under its own path. */
  readonly declared: Target[] = []

  constructor(private random: Random) {}

  routes(): RouteSpec[] {
    const { random } = this
    const routes = random.list(2, 6, () => this.route())
    if (random.chance(0.35)) {
      routes.splice(random.int(0, routes.length), 0, this.declare('*', [wildcard(random)]))
    }
    for (const target of this.declared) if (random.chance(0.15)) this.redirect(target)
    return routes
  }

  addition(): Addition {
    const { random } = this
    // We add a child under its parent's aliases as if it had been declared. The oracle does not.
    const hasAlias = (route: RouteSpec): boolean =>
      this.targets.filter((target) => target.route === route).length > 1
    const parents = this.declared.filter(
      ({ route }) => route.name && !/\*/.test(route.path) && !hasAlias(route),
    )
    if (!parents.length || random.chance(0.5))
      return { route: this.route(), plural: random.chance(0.3) }
    const { route, pieces } = random.pick(parents)
    return { parent: route.name, route: this.route([pieces], 2) }
  }

  private declare(path: string, pieces: Piece[]): RouteSpec {
    const { random } = this
    const id = `r${this.declared.length}`
    const route: RouteSpec = {
      id,
      path,
      component: { id },
      ...random.maybe(0.6, () => ({ name: id })),
      ...random.maybe(0.2, () => ({ side: { id: `${id}-side` } })),
      ...random.maybe(0.3, () => ({ meta: { [random.pick(WORDS)]: id } })),
      ...random.maybe(0.3, () => ({
        props: random.pick(['params', 'object', 'function'] as const),
      })),
      ...random.maybe(0.1, () => ({ caseSensitive: random.chance(0.8) })),
      ...random.maybe(0.1, () => ({
        pathToRegexpOptions: random.pick([{ strict: true }, { sensitive: true }, { end: false }]),
      })),
    }
    this.declared.push({ route, pieces })
    this.targets.push({ route, pieces })
    return route
  }

  /** `parents` holds the parent's own path first, then its aliases. */
  private route(parents: Piece[][] = [[]], depth = 0): RouteSpec {
    const { random } = this
    const relative = depth > 0 && random.chance(0.85)
    const prefixes = relative ? parents : [[]]
    const length = random.pick([0, 1, 1, 1, 1, 2, 2])
    const own = Array.from({ length }, (_, index) => {
      const position = prefixes[0].length + index
      return segment(random, KEYS[position] ?? `key${position}`)
    })
    const open = random.chance(0.07)
    if (open) own.push(wildcard(random))

    const spell = (pieces: Piece[]): string =>
      relative ? sourceOf(pieces).slice(1) : sourceOf(pieces) || '/'
    const slash = own.length && random.chance(0.08) ? '/' : ''
    const paths = prefixes.map((prefix) => [...prefix, ...own])
    const route = this.declare(spell(own) + slash, paths[0])

    if (random.chance(0.18)) {
      // An alias holds the same params as its route.
      const aliases = random.list(1, 2, () => [word(random.pick(['old', 'alt', ...WORDS])), ...own])
      route.alias = aliases.length > 1 ? aliases.map(spell) : spell(aliases[0])
      paths.push(...aliases.map((alias) => [...prefixes[0], ...alias]))
    }
    this.targets.push(...paths.slice(1).map((pieces) => ({ route, pieces })))
    if (!open && depth < 2 && random.chance(0.4)) {
      route.children = random.list(1, 3, () => this.route(paths, depth + 1))
    }
    return route
  }

  private redirect(from: Target): void {
    const { random } = this
    const to = random.pick(this.declared)
    if (to === from) return
    const { path, params } = sampleOf(to.pieces)
    const extras = {
      ...random.maybe(0.25, () => ({ query: query(random) })),
      ...random.maybe(0.2, () => ({ hash: hash(random) })),
    }
    const literal = path.replace(/[()*]/g, '')
    from.route.redirect = random.weighted<Location>(
      [3, () => literal],
      [1, () => sourceOf(to.pieces) || '/'],
      [1, () => `/list${sourceOf(from.pieces)}`],
      [1, () => random.pick(['', './', '../']) + random.pick(WORDS)],
      [2, () => ({ path: literal, ...extras })],
      [
        to.route.name ? 4 : 0,
        () => ({ name: to.route.name, ...random.maybe(0.7, () => ({ params })), ...extras }),
      ],
    )
    if (random.chance(0.3)) from.route.redirectsByFunction = true
  }
}

export function options(random: Random): Options {
  return {
    mode: random.pick(['hash', 'history', 'abstract'] as const),
    ...random.maybe(0.3, () => ({ base: random.pick(['/app/', '/app', 'app', '/my/app/', '/']) })),
    ...random.maybe(0.15, () => ({ linkActiveClass: random.pick(['on', 'is on']) })),
    ...random.maybe(0.15, () => ({ linkExactActiveClass: 'here' })),
    ...random.maybe(0.1, () => ({ customQuery: true })),
  }
}
