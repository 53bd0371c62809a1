// No path that vue-router accepts is refused, however odd.
import { expect, test } from 'vitest'
import * as classic from './classic/subjects'
import * as modern from './modern/subjects'

const component = { render: () => null }
const PIECES = ['/', 'a', ':p', ':', '(', ')', '\\)', '\\', '?:', '?', '*', '+', '|', '{', '\\d+']

const classicWith = ({ Router }, path) => new Router({ mode: 'abstract', routes: [{ path }] })
const modernWith = ({ api }, path) =>
  api.createRouter({ history: api.createMemoryHistory(), routes: [{ path, component }] })

function pathsOf(start, length) {
  return length
    ? [start, ...PIECES.flatMap((piece) => pathsOf(start + piece, length - 1))]
    : [start]
}

function accepts(create, subject, path) {
  try {
    return !!create(subject, path).resolve('/~')
  } catch {
    return false
  }
}

test.each([
  ['classic', classicWith, classic.oracle, classic.oursOnVue3],
  ['modern', modernWith, modern.oracle, modern.oursOnVue3],
])('every short %s path that the oracle accepts is accepted', (_, create, oracle, ours) => {
  const paths = [...pathsOf('/', 3), ...pathsOf('/:p(', 3).map((path) => path + ')')]
  const refused = paths.filter((path) => !accepts(create, ours, path))
  expect(refused.length).toBeGreaterThan(0)
  expect(refused.filter((path) => accepts(create, oracle, path))).toEqual([])
})

test.each([
  ['/a()', '/a()'],
  ['/a(', '/a('],
  ['/a)/:id', '/a)/1'],
  ['/:id()', '/1()'],
  ['/:lang((en|fr))', '/x(en)'],
])('classic %s matches %s', (path, url) => {
  const route = classicWith(classic.oursOnVue3, path).match(url)
  expect(route.matched).toHaveLength(1)
  expect(route.params).toEqual(classicWith(classic.oracle, path).match(url).params)
})

test.each([
  ['/:version(?:v(\\d+\\))', '/v1', { version: '1' }],
  ['/:version(?:v(\\d+\\))/:id', '/v1/7', { version: '1', id: '7' }],
  ['/:id(?<digits>\\d+)', '/7', { id: '7' }],
])('modern %s matches %s', (path, url, params) => {
  for (const subject of [modern.oracle, modern.oursOnVue3]) {
    expect(modernWith(subject, path).resolve(url).params).toEqual(params)
  }
})

test('a group inside a modern pattern does not shift the params after it', () => {
  const router = modernWith(modern.oursOnVue3, '/:kind((a|b\\)x)/:id')
  expect(router.resolve('/ax/7').params).toEqual({ kind: 'ax', id: '7' })
})
