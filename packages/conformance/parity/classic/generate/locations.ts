import type { Random } from '../../support/random'
import type { Location, LocationObject, Params } from '../scenario'
import { sampleOf, WORDS } from './patterns'
import type { Target } from './table'

const PAIRS = [
  'q=1',
  'q=2',
  'page=2',
  'flag',
  'empty=',
  'q=a+b',
  'q=a%20b',
  'k%5B%5D=%C3%A9',
  'eq=a=b',
  'to=/a?b',
  'q=a,b',
  'q=%2B',
]
const QUERY_VALUES = [
  '1',
  2,
  true,
  '',
  null,
  undefined,
  'a b',
  'é&=#',
  "(it's)*!",
  'a,b/c',
  ['1', 2],
  [],
  ['x', null, undefined],
]

export const hash = (random: Random): string => random.pick(['#top', '#end', '#a/b?c', '#%C3%A9'])

export function query(random: Random): Record<string, unknown> {
  const keys = ['q', 'page', 'flag', 'a key']
  return Object.fromEntries(random.list(0, 2, () => [random.pick(keys), random.pick(QUERY_VALUES)]))
}

const search = (random: Random): string =>
  `?${random.list(0, 3, () => random.pick(PAIRS)).join('&')}`

const suffix = (random: Random): string =>
  (random.chance(0.25) ? search(random) : '') + (random.chance(0.15) ? hash(random) : '')

/** A path that fits a route, or just misses it. */
function path(random: Random, targets: Target[]): string {
  const { path } = sampleOf(random.pick(targets).pieces)
  const stem = path.replace(/\/$/, '')
  return random.weighted(
    [14, () => path],
    [2, () => `${stem}/`],
    [1, () => path.toUpperCase()],
    [1, () => path.toLowerCase()],
    [1, () => path.replace(/%C3%A9/g, 'é').replace(/%40/g, '@')],
    [1, () => `${stem}/${random.pick(WORDS)}`],
    [1, () => path.replace(/\/[^/]*$/, '') || '/'],
    [1, () => `/${random.list(0, 3, () => random.pick(WORDS)).join('/')}`],
  )
}

function relativePath(random: Random): string {
  const start = random.pick(['', '', '', './', '../', '../../'])
  return start + random.pick([...WORDS, '42', 'a/b', 'a/', 'a/../b', '..', '.'])
}

/** The params of a route, now and then with one that is missing, a number or not in the path. */
function params(random: Random, { pieces }: Target): Params {
  const { params } = sampleOf(pieces)
  if (random.chance(0.15)) delete params[random.pick(Object.keys(params))]
  if (random.chance(0.1)) params.id = 7
  if (random.chance(0.1)) params.extra = 'kept'
  return params
}

export const url = (random: Random, targets: Target[]): string =>
  path(random, targets) + suffix(random)

/** A location that names a path or a route, as a guard's redirect must. */
export function destination(random: Random, targets: Target[]): Location {
  const named = targets.filter(({ route }) => route.name)
  return random.weighted<Location>(
    [8, () => url(random, targets)],
    [3, () => ({ path: url(random, targets), ...extras(random) })],
    [
      named.length ? 5 : 0,
      () => {
        const target = random.pick(named)
        return {
          name: target.route.name,
          ...random.maybe(0.9, () => ({ params: params(random, target) })),
          ...extras(random),
        }
      },
    ],
  )
}

function extras(random: Random): LocationObject {
  return {
    ...random.maybe(0.3, () => ({ query: query(random) })),
    ...random.maybe(0.2, () => ({ hash: hash(random) })),
  }
}

export function location(random: Random, targets: Target[]): Location {
  return random.weighted<Location>(
    [30, () => destination(random, targets)],
    [3, () => relativePath(random) + suffix(random)],
    [2, () => ({ path: relativePath(random), append: random.chance(0.7), ...extras(random) })],
    [3, () => ({ params: params(random, random.pick(targets)), ...extras(random) })],
    [2, () => extras(random)],
    [2, () => random.pick([search(random), hash(random), ''])],
    [1, () => ({ path: path(random, targets), params: { id: 'ignored' }, hash: 'bare' })],
    [0.5, () => ({ name: 'unknown', ...extras(random) })],
  )
}
