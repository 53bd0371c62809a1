/** Tables over a small vocabulary, so that routes compete, and locations that aim at them. */
import type { Random } from '../support/random'
import type { Location, LocationObject, Lookups, MatchOptions, RouteSpec } from './scenario'

const WORDS = ['a', 'b', 'A', 'a.b', 'x-y', '12']
const VALUES = [...WORDS, '7', 'a-b-c', '%20', '%2F', '%C3%A9', '%2525', '100%', 'é', 'a b']
const TEXTS = ['a', '7', 'a b', 'a/b', '100%', 'é', "it's", 'a+b&c=d', '#?', '[{|^`}]', '"<>', '😀']
/** A param is named after its place in the pattern, and its route's level, so no path has one twice. */
const LETTERS = 'pqrstu'
const KEYS = [0, 1, 2, 3].flatMap((level) => [...'pqr'].map((letter) => letter + level))
export const NAMES = ['n1', 'n2', 'n3', 'n4', 'n5', 'n6', 'n7', 'n8']

function segment(random: Random): string {
  const group = (): string =>
    random.pick(['', '', '', '(\\d+)', '(.*)', '(a|b)', '(.+)', '((?:a|7\\))'])
  const inner = (): string => '@' + random.pick(['', '', '?', '(\\d+)'])
  return random.weighted(
    [10, () => random.pick(WORDS)],
    [8, () => '@' + group() + random.pick(['', '', '', '?', '*', '+'])],
    [1, () => `x-${inner()}`],
    [1, () => `${inner()}.b`],
    [1, () => random.list(2, 3, inner).join('-')],
    [0.3, () => inner() + inner()],
    [0.3, () => random.pick(['a\\:b', 'a+', '(a)', 'a*', ''])],
  )
}

function pattern(random: Random, level: number): string {
  const isChild = level > 0
  let count = 0
  const path = random
    .list(isChild ? 0 : 1, 2, () => segment(random))
    .join('/')
    .replace(/@/g, () => `:${LETTERS[count++]}${level}`)
  const start = isChild && random.chance(0.85) ? '' : '/'
  return random.chance(0.05) ? start : start + path + (path && random.chance(0.15) ? '/' : '')
}

const matchOptions = (random: Random): MatchOptions => ({
  ...random.maybe(0.12, () => ({ strict: random.chance(0.8) })),
  ...random.maybe(0.12, () => ({ sensitive: random.chance(0.8) })),
  ...random.maybe(0.05, () => ({ end: false })),
})

function route(random: Random, ids: number[], taken: string[], depth: number): RouteSpec {
  const name = random.chance(0.5) && random.pick(NAMES.filter((name) => !taken.includes(name)))
  // Names repeat between trees only: within one, vue-router keeps aliases of the route that lost.
  if (name) taken.push(name)
  const child = (): RouteSpec => route(random, ids, taken, depth + 1)
  return {
    id: ids.push(0),
    path: pattern(random, depth),
    ...(name && { name }),
    ...random.maybe(0.85, () => ({ page: {} })),
    ...random.maybe(0.12, () => ({ alias: random.list(1, 2, () => pattern(random, depth)) })),
    ...matchOptions(random),
    ...random.maybe(depth < 2 || depth === 3 ? 0.3 : 0, () => ({
      children: random.list(1, 3, child),
    })),
  }
}

function patternsOf(routes: RouteSpec[], base = ''): string[] {
  return routes.flatMap(({ path, alias = [], children = [] }) =>
    [path, ...alias]
      .map((own) => (own[0] === '/' ? own : base.replace(/\/$/, '') + (own && '/' + own)))
      .flatMap((whole) => [whole, ...patternsOf(children, whole)]),
  )
}

function url(random: Random, patterns: string[]): string {
  const value = (): string => random.pick(VALUES)
  const filled = (random.chance(0.85) ? random.pick(patterns) : '/:p*').replace(
    /:\w+(?:\((?:\\\)|[^)])*\))?([?*+]?)/g,
    (_, sign) => random.list(/[?*]/.test(sign) ? 0 : 1, /[*+]/.test(sign) ? 3 : 1, value).join('/'),
  )
  const path = ('/' + filled + random.pick(['', '', '', '', '/', '/a'])).replace(/\\/g, '')
  return (random.chance(0.1) ? path.toUpperCase() : path).replace(/\/+/g, '/')
}

export function tail(random: Random): string {
  const searches = ['', '', '', '?', '?a=1', '?a=1&a=2&b', '?a=x+y%20z&%C3%A9=%', '?a==&b=?']
  return random.pick(searches) + random.pick(['', '', '', '#h', '#', '#%C3%A9?x', '#%'])
}

function extras(random: Random): LocationObject {
  const single = (): unknown => random.pick([...TEXTS, '', 0, false, null, undefined])
  const value = (): unknown => (random.chance(0.2) ? random.list(0, 3, single) : single())
  const pair = (): [string, unknown] => [random.pick(TEXTS), value()]
  return {
    ...random.maybe(0.4, () => ({ query: Object.fromEntries(random.list(0, 3, pair)) })),
    ...random.maybe(0.3, () => ({ hash: '#' + random.pick(TEXTS) })),
  }
}

function params(random: Random): LocationObject {
  const value = (): unknown =>
    random.weighted<unknown>(
      [12, () => random.pick(TEXTS)],
      [2, () => random.pick([0, 7, '', null, undefined])],
      [1, () => random.list(0, 2, () => random.pick(TEXTS))],
    )
  const keys = KEYS.filter(() => random.chance(0.8))
  return { params: Object.fromEntries(keys.map((key) => [key, value()])) }
}

export function lookups(random: Random): Lookups {
  const ids: number[] = []
  const routes = random.list(3, 9, () => route(random, ids, [], 0))
  let level = 1
  const changes = random.list(0, 3, () =>
    random.weighted<Lookups['changes'][number]>(
      [1, () => ({ add: route(random, ids, [], 0) })],
      [2, () => ({ add: route(random, ids, [], (level += 2)), under: random.pick(NAMES) })],
      [1, () => ({ remove: random.pick(NAMES) })],
    ),
  )
  const patterns = patternsOf(routes)
  const relative = ['a', './b', '../a', '../../../7', '.', '..', '../', 'a/../b', './../a/.', '']
  const named = (): Location => ({ name: random.pick(NAMES), ...params(random), ...extras(random) })
  const location = (): Location =>
    random.weighted<Location>(
      [10, () => url(random, patterns) + tail(random)],
      [2, () => ({ path: url(random, patterns) + tail(random), ...extras(random) })],
      [2, () => random.pick(relative) + tail(random)],
      [5, named],
      [2, () => ({ ...params(random), ...extras(random) })],
      [1, () => extras(random)],
    )
  return {
    options: matchOptions(random),
    routes,
    changes,
    lookups: random.list(25, 25, () => ({
      to: location(),
      from: url(random, patterns) + tail(random),
    })),
  }
}
