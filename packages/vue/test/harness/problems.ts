// Importing this file makes a test fail on any warning, logged error or unhandled rejection that
// it did not take.
import { afterEach, beforeEach, expect, vi } from 'vitest'

let logged = []
let rejections = []

const log = (...parts) => logged.push(parts.map((part) => part?.message ?? part).join(' '))
const noteRejection = (reason) => rejections.push(reason)

/** Resolves once every pending promise callback, and so every pending render, has run. */
export const settle = () => new Promise((resolve) => setImmediate(resolve))

/** What went to `console.warn` and `console.error` since the last call. */
export const takeWarnings = () => logged.splice(0)

/** The reasons of the promises that nobody caught since the last call. */
export async function takeRejections() {
  await settle()
  return rejections.splice(0)
}

/** Expects exactly one message so far: ours, with this code, and mentioning each of `details`. */
export function expectWarning(code, ...details) {
  const warnings = takeWarnings()
  expect(warnings).toEqual([expect.stringContaining(`[switchyard] ${code}: `)])
  for (const detail of details) expect(warnings[0]).toContain(detail)
}

beforeEach(() => {
  logged = []
  rejections = []
  vi.spyOn(console, 'warn').mockImplementation(log)
  vi.spyOn(console, 'error').mockImplementation(log)
  process.on('unhandledRejection', noteRejection)
})

afterEach(async () => {
  vi.useRealTimers()
  const unhandled = await takeRejections()
  process.off('unhandledRejection', noteRejection)
  vi.restoreAllMocks()
  const problems = [...logged, ...unhandled.map((reason) => `Unhandled rejection: ${reason}`)]
  if (problems.length) throw new Error(`The test did not expect:\n${problems.join('\n')}`)
})
