/** The guide's samples are one app, which `hosts/guide.test.ts` builds, type-checks and drives. */
import { expect, test } from 'vitest'
import { applyDiff, stepsOf } from './support/guide'
import { read } from './support/pages'

test('each step of the guide has something to do, and its edits fit their files', () => {
  const steps = stepsOf(read('docs/guide.md'))
  expect(steps.length).toBeGreaterThan(0)
  expect(steps.filter(({ actions }) => !actions.length)).toEqual([])
})

test('an edit must fit exactly one place', () => {
  expect(applyDiff('a\nb\nc\n', '+0\n a\n\n-c\n+d\n')).toBe('0\na\nb\nd\n')
  expect(() => applyDiff('ab\n', ' a\n+c\n')).toThrow('0 places')
  expect(() => applyDiff('a\nb\na\n', ' a\n+c\n')).toThrow('2 places')
})

test('a sample must name its file', () => {
  expect(() => stepsOf('## A\n\nLike so:\n\n```js\na\n```\n')).toThrow('names a file')
  expect(() => stepsOf('## A\n\nReplace `a.js`:\n\n```js\na\n```\n')).toThrow('wrong word')
})
