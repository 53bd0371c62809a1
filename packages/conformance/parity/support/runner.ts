import { inspect, isDeepStrictEqual } from 'node:util'
import { Random } from './random'
import { shrink } from './shrink'

/** What one step of a scenario showed. */
export interface Observation {
  /** Plain data, which must be the same for both routers. */
  seen: Record<string, unknown>
  /** What kind of step it was. The oracle's notes measure reach and excuse differences. */
  notes: string[]
}

export interface Suite<Scenario, Subject> {
  /** A scenario is plain data, so that it can be printed and shrunk. */
  generate(random: Random): Scenario
  /** The fields that shrinking must leave in place. */
  required: string[]
  /** Past `steps` observations nothing will be compared, so a play may stop there. */
  play(subject: Subject, scenario: Scenario, steps?: number): Promise<Observation[]>
  /** Takes the deliberate differences out of a trace, going by the oracle's notes. */
  comparable(trace: Observation[], oracle: Observation[]): Observation['seen'][]
}

export interface Result {
  /** A report on the first seed that differed. */
  difference?: string
  /** How many steps were played, and how many of them compared. */
  played: number
  compared: number
  /** How many of the compared steps had each note. */
  reached: Record<string, number>
}

/** The seeds to run: `PARITY_SEEDS=5000` runs more, `PARITY_SEEDS=42-42` only that range. */
export function seeds(count: number): number[] {
  const [last, first = 1] = (process.env.PARITY_SEEDS ?? `${count}`)
    .split('-')
    .map(Number)
    .reverse()
  if (!(last >= first)) throw new Error('PARITY_SEEDS must be a count (500) or a range (20-30).')
  return Array.from({ length: last - first + 1 }, (_, index) => first + index)
}

const print = (value: unknown): string =>
  inspect(value, { depth: null, breakLength: 160, compact: 9 })

/** The innermost place where two values part, or nothing if they are the same. */
function firstDifference(expected: unknown, actual: unknown, place = 'steps'): string | undefined {
  if (isDeepStrictEqual(expected, actual)) return undefined
  if (expected instanceof Object && actual instanceof Object && !place.endsWith('.events')) {
    for (const key of Object.keys(expected).filter((key) => key in actual)) {
      const inner = firstDifference(
        Reflect.get(expected, key),
        Reflect.get(actual, key),
        `${place}.${key}`,
      )
      if (inner) return inner
    }
  }
  return `${place}\noracle: ${print(expected)}\nours:   ${print(actual)}`
}

/** Plays each seed's scenario on both routers, and stops at the first that tells them apart. */
export async function compare<Scenario, Subject>(
  suite: Suite<Scenario, Subject>,
  oracle: Subject,
  ours: Subject,
  seedsToRun: number[],
  { shrinking = true } = {},
): Promise<Result> {
  async function run(
    scenario: Scenario,
  ): Promise<{ trace: Observation[]; kept: object[]; difference?: string }> {
    const trace = await suite.play(oracle, structuredClone(scenario))
    const kept = suite.comparable(trace, trace)
    const actual = kept.length ? await suite.play(ours, structuredClone(scenario), kept.length) : []
    return { trace, kept, difference: firstDifference(kept, suite.comparable(actual, trace)) }
  }

  const result: Result = { played: 0, compared: 0, reached: {} }
  for (const seed of seedsToRun) {
    let scenario = suite.generate(new Random(seed))
    const { trace, kept, difference } = await run(scenario)
    if (difference) {
      // Taking a part out can leave a scenario that cannot be played, such as an orphaned child.
      const fails = (candidate: Scenario): Promise<boolean> =>
        run(candidate).then(
          ({ difference }) => !!difference,
          () => false,
        )
      if (shrinking) scenario = await shrink(scenario, suite.required, fails)
      const report = `Seed ${seed} differs at ${(await run(scenario)).difference}\nscenario: ${print(scenario)}`
      return { ...result, difference: report }
    }
    const compared = trace.filter((_, index) => Object.keys(kept[index] ?? {}).length)
    result.played += trace.length
    result.compared += compared.length
    for (const note of compared.flatMap(({ notes }) => [...new Set(notes)])) {
      result.reached[note] = (result.reached[note] ?? 0) + 1
    }
  }
  return result
}
