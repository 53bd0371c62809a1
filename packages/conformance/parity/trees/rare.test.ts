// Trees that are easy to get wrong, and that only a long run of seeds would reach.
import { expect, test } from 'vitest'
import { play, WRONG } from './play'
import type { Page, View } from './scenario'
import { bundle, VUE_3 } from './subjects'

const ours = { bundle: await bundle('ours', VUE_3), api: 'modern', pageCache: true } as const
const page: Page = { keepAlive: 'history', parts: [{}, { link: '/p/1/y' }] }

test.each<[string, View, Page]>([
  [
    'two Suspenses in a keep-alive',
    { slot: ['keep-alive', 'suspense', 'suspense'] },
    { parts: page.parts },
  ],
  ["a keep-alive in the app's own component", { slot: ['own-keep-alive'] }, page],
  ['a keep-alive that is handed the page', { slot: ['keep-alive'], handsOver: true }, page],
  ['a functional page in a keep-alive', { slot: ['keep-alive'] }, { ...page, kind: 'functional' }],
])('a page follows the route with %s', async (_tree, view, P) => {
  const steps = ['/p/1/x', '/p/1/y', '/p/2/x'].map((push) => ({ push }))
  const trace = await play(ours, { pages: { root: { parts: [{ view }] }, P }, start: '/b', steps })
  expect(trace.filter(({ notes }) => notes.includes(WRONG))).toEqual([])
  expect(trace).toHaveLength(4)
})
