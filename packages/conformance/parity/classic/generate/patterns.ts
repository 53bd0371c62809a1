import type { Random } from '../../support/random'
import type { Params } from '../scenario'

/** A piece of a route's path, with a way to make up text and params that fit it. */
export interface Piece {
  source: string
  sample(): { text: string; params: Params }
}

// Few words, so that routes overlap and their order matters.
export const WORDS = ['a', 'b', 'user', 'list', 'Docs', 'v1.0', 'x-y']
const VALUES = [
  ...WORDS,
  '1',
  '42',
  'a b',
  'é',
  '关',
  'a/b',
  'a?b#c',
  '50%',
  'a+b',
  "it's",
  'a@b:c,d',
  'p-q-r',
]

export function word(text: string): Piece {
  return { source: `/${text}`, sample: () => ({ text: `/${text}`, params: {} }) }
}

/** One segment. `key` and `key2` must be free in the path so far. */
export function segment(random: Random, key: string): Piece {
  const piece = (source: string, sample: Piece['sample']): Piece => ({ source, sample })
  const one =
    (values: string[], before = '/', after = ''): Piece['sample'] =>
    () => {
      const value = random.pick(values)
      return { text: before + encodeURIComponent(value) + after, params: { [key]: value } }
    }
  const optional =
    (sample: Piece['sample'], text = ''): Piece['sample'] =>
    () =>
      random.chance(0.4) ? { text, params: {} } : sample()
  const several =
    (values: string[]): Piece['sample'] =>
    () => {
      const list = random.list(1, 3, () => random.pick(values))
      return { text: `/${list.map(encodeURIComponent).join('/')}`, params: { [key]: list } }
    }
  const two =
    (between: string): Piece['sample'] =>
    () => {
      const [first, second] = [random.pick(VALUES), random.pick(VALUES)]
      const text = `/${encodeURIComponent(first)}${between}${encodeURIComponent(second)}`
      return { text, params: { [key]: first, [`${key}2`]: second } }
    }
  const digits = ['1', '42', '007']

  return random.weighted(
    [10, () => word(random.pick(WORDS))],
    [4, () => piece(`/:${key}`, one(VALUES))],
    [
      5,
      () =>
        random.pick([
          piece(`/:${key}?`, optional(one(VALUES))),
          piece(`/:${key}+`, several(VALUES)),
          piece(`/:${key}*`, optional(several(VALUES))),
          piece(`/:${key}(\\d+)`, one(digits)),
          piece(`/:${key}(\\d+)?`, optional(one(digits))),
          piece(`/:${key}(\\d+)+`, several(digits)),
          piece(`/:${key}(a|list)`, one(['a', 'list'])),
          piece(`/:${key}(en|fr)?`, optional(one(['en', 'fr']))),
          piece(`/:${key}(.*)`, one(VALUES)),
          piece(`/:${key}(.*)*`, optional(several(VALUES))),
          piece(`/:${key}-:${key}2`, two('-')),
          piece(`/:${key}.:${key}2`, two('.')),
          piece(`/:${key}.html`, one(VALUES, '/', '.html')),
          piece(`/:${key}?.html`, optional(one(VALUES, '/', '.html'), '/.html')),
          piece(`/user-:${key}`, one(VALUES, '/user-')),
          piece(`/file.:${key}?`, optional(one(WORDS, '/file.'), '/file')),
          piece(`/@:${key}`, one(VALUES, '/@')),
          word('c++'),
        ]),
    ],
  )
}

/** A last segment with no name, which the route reports as `pathMatch`. */
export function wildcard(random: Random): Piece {
  const [source, before] = random.pick([
    ['/*', '/'],
    ['/user-*', '/user-'],
    ['/(.*)', '/'],
  ])
  return {
    source,
    sample() {
      const pathMatch = random.list(0, 2, () => random.pick(WORDS)).join('/')
      return { text: before + pathMatch, params: { pathMatch } }
    },
  }
}

export const sourceOf = (pieces: Piece[]): string => pieces.map(({ source }) => source).join('')

export function sampleOf(pieces: Piece[]): { path: string; params: Params } {
  const samples = pieces.map((piece) => piece.sample())
  return {
    path: samples.map(({ text }) => text).join('') || '/',
    params: Object.assign({}, ...samples.map(({ params }) => params)),
  }
}
