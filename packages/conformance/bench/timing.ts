import { cpus } from 'node:os'
import { setTimeout } from 'node:timers/promises'

/** One router with one workload, in a process or a thread of its own. */
export interface Runner {
  /** Does the work `count` times, and gives the milliseconds that took. */
  run(count: number): Promise<number>
  close(): Promise<void>
}

const BATCH_MS = 40
const WARM_UP_MS = 500
const ROUNDS = 7

export function median(values: number[]): number {
  return [...values].sort((a, b) => a - b)[values.length >> 1]
}

/** Chromium is busy for a second or two after it opens a tab. Gives up after five. */
export async function untilQuiet(): Promise<void> {
  const busyMs = (): number =>
    cpus().reduce((sum, { times }) => sum + times.user + times.nice + times.sys, 0)
  for (let checks = 0; checks < 25; checks++) {
    const before = busyMs()
    await setTimeout(200)
    if (busyMs() - before <= 20) return
  }
}

/** Warms the workload up, and gives the count that fills a batch. */
async function calibrate(runner: Runner): Promise<number> {
  let count = 1
  for (let spent = 0; spent < WARM_UP_MS;) {
    const time = await runner.run(count)
    spent += time
    count = Math.ceil(count * Math.min(4, BATCH_MS / time))
  }
  return count
}

/** For each runner, the milliseconds that one piece of work took in each round. */
export async function interleave(runners: Runner[]): Promise<number[][]> {
  await untilQuiet()
  const turns = []
  for (const runner of runners) {
    turns.push({ runner, count: await calibrate(runner), times: [] as number[] })
  }
  for (let round = 0; round < ROUNDS; round++) {
    // Nobody always goes first.
    for (const { runner, count, times } of round % 2 ? [...turns].reverse() : turns) {
      times.push((await runner.run(count)) / count)
    }
  }
  return turns.map(({ times }) => times)
}
