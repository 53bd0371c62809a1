import { expect, test } from 'vitest'
import { messages } from '../../core/src/diagnostics/messages'
import { pages, proseOf, read } from './support/pages'

const rows = [...read('docs/errors.md').matchAll(/^\| `([A-Z_]+)` +\|(.*)\|$/gm)].map(
  ([, code, rest]) => ({ code, cells: rest.split(/(?<!\\)\|/).map((cell) => cell.trim()) }),
)

test('the index of errors has one row for each code, and no others', () => {
  expect(rows.map(({ code }) => code).sort()).toEqual(Object.keys(messages).sort())
})

test('each row gives a kind, a cause and a fix', () => {
  const isComplete = ([kind, cause, fix]: string[]) => /^(Error|Warning)/.test(kind) && cause && fix
  expect(rows.filter(({ cells }) => !isComplete(cells))).toEqual([])
})

/** Names in the manual that are written like a code, and are not one. */
const CONSTANTS = /^(START_LOCATION|(NODE|HOSTS|PARITY|PROPERTY)_\w+|\w+_(PATH|URL))$/

test.for(pages)('the codes that %s names exist', (page) => {
  const names = [...proseOf(read(page)).matchAll(/`([A-Z]+(?:_[A-Z]+)+)`/g)].map(([, name]) => name)
  expect(names.filter((name) => !(name in messages) && !CONSTANTS.test(name))).toEqual([])
})
