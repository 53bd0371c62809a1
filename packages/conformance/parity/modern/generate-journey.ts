/** Small apps with guards everywhere, and a visitor who wanders through them. */
import type { Random } from '../support/random'
import type { GuardSpec, Journey, Location, Move, RouteSpec, TableChange } from './scenario'

const TOP = ['/', '/a', '/b', '/c/:id', '/d/:id?', '/e/:id+']
const BELOW = ['', 'x', 'y', ':sub']

interface Known {
  id: number
  url: string
  name?: string
}

export function journey(random: Random): Journey {
  const known: Known[] = []
  const fill = (url: string): string => url.replace(/:\w+[?+]?/g, () => random.pick(['1', '2']))
  const later: (() => void)[] = []

  function location(): Location {
    const { url, name } = random.pick(known)
    const tail = {
      ...random.maybe(0.2, () => ({ query: { q: random.pick(['1', '2']) } })),
      ...random.maybe(0.1, () => ({ hash: '#h' })),
    }
    const params = { id: url.includes('+') ? ['1', '2'] : random.pick(['1', '2']), sub: '1' }
    return random.weighted<Location>(
      [5, () => fill(url) + random.pick(['', '', '', '?q=1', '#h'])],
      [2, () => ({ path: fill(url), ...tail })],
      [name ? 3 : 0, () => ({ name, params, ...tail })],
      [0.3, () => '/nowhere/at/all'],
    )
  }

  function withOptions(to: Location): Location {
    if (typeof to === 'string') return to
    return {
      ...to,
      ...random.maybe(0.2, () => ({ replace: random.chance(0.8) })),
      ...random.maybe(0.15, () => ({ force: true })),
      ...random.maybe(0.2, () => ({ state: { [random.pick(['s', 't'])]: random.int(1, 9) } })),
    }
  }

  /** Locations are chosen once the whole table is known. */
  function target(): { to: Location } {
    const box = { to: '/' as Location }
    later.push(() => (box.to = withOptions(location())))
    return box
  }

  function guard(): GuardSpec {
    const answer = (): GuardSpec['answer'] =>
      random.weighted<GuardSpec['answer']>(
        [3, () => false],
        [4, target],
        [1, () => random.pick(['throws', 'gives an error'] as const)],
      )
    return {
      ...random.maybe(0.35, () => ({ answer: answer(), on: random.pick([...'abcdxy12']) })),
      ...random.maybe(0.5, () => ({ timing: random.pick(['promise', 'late'] as const) })),
      ...random.maybe(0.3, () => ({ takesNext: true })),
    }
  }

  function route(path: string, base: string, depth: number): RouteSpec {
    const id = known.length + 1
    const url = depth ? `${base}/${path}`.replace(/\/+/g, '/').replace(/(.)\/$/, '$1') : path
    const name = random.chance(0.5) ? `n${id}` : undefined
    const alias = random.chance(0.12) && !depth && '/z' + id + path.replace(/^\/\w*/, '')
    known.push({ id, url, name })
    if (alias) known.push({ id, url: alias })
    const own = { id, path, ...(name && { name }), ...(alias && { alias: [alias] }) }
    if (random.chance(0.12)) {
      return { ...own, redirect: Object.assign(target(), { byFunction: random.chance(0.3) }) }
    }
    const below = BELOW.filter(() => random.chance([0.35, 0.1, 0][depth]))
    const page = {
      ...random.maybe(0.2, () => ({ lazy: true })),
      ...random.maybe(0.3, () => ({ beforeRouteEnter: guard() })),
      ...random.maybe(0.4, () => ({ beforeRouteUpdate: guard() })),
      ...random.maybe(0.3, () => ({ beforeRouteLeave: guard() })),
    }
    return {
      ...own,
      ...random.maybe(below.length ? 0.8 : 1, () => ({ page })),
      ...random.maybe(0.3, () => ({ beforeEnter: random.list(1, 2, guard) })),
      children: below.map((child) => route(child, url, depth + 1)),
    }
  }

  const routes = TOP.filter((_, at) => !at || random.chance(0.7)).map((path) => route(path, '', 0))
  const links = random.list(4, 6, location).filter((to) => typeof to === 'string' || to.path)
  const move = (): Move | TableChange =>
    random.weighted<Move | TableChange>(
      [8, () => ({ push: withOptions(location()) })],
      [2, () => ({ replace: withOptions(location()) })],
      [4, () => ({ go: random.pick([-1, -1, -1, -2, 1, 1]) })],
      [links.length && 2, () => ({ click: random.int(0, links.length - 1) })],
      [0.4, () => ({ add: route(random.pick(TOP), '', 0) })],
      [0.3, () => ({ remove: `n${random.pick(known).id}` })],
    )
  const scenario: Journey = {
    history: random.pick(['memory', 'web', 'hash'] as const),
    routes,
    beforeEach: random.list(0, 2, guard),
    beforeResolve: random.list(0, 1, guard),
    links,
    start: fill(random.pick(known).url),
    steps: random.list(8, 12, () => ({
      move: move(),
      ...random.maybe(0.12, () => ({ overtakenBy: location() })),
    })),
  }
  for (const choose of later) choose()
  return scenario
}
