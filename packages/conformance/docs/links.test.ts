import { expect, test } from 'vitest'
import { brokenLinks } from './support/links'
import { pages, read } from './support/pages'

test.for([...pages, 'playground/README.md'])('the links of %s lead somewhere', (page) => {
  expect(brokenLinks(page)).toEqual([])
})

test('the README lists every page', () => {
  expect(pages.slice(1).filter((page) => !read('README.md').includes(`(${page})`))).toEqual([])
})

test('a missing file or heading is found', () => {
  const markdown =
    '# A `b`\n[1](#a-b) [2](#c) [3](gone.md) [4](guide.md#gone) [5](guide.md#build-it)'
  expect(brokenLinks('docs/guide.md', markdown)).toEqual(['#c', 'gone.md', 'guide.md#gone'])
})
