import { inspect } from 'node:util'
import { Random } from '../support/random'
import { shrink } from '../support/shrink'
import { generate } from './generate'
import { play, WRONG } from './play'
import type { Scenario } from './scenario'
import type { Subject } from './subjects'
import { respell, templatesOf, withoutSlot, withSlot } from './templates'

export interface Outcome {
  /** A report on each seed where ours is wrong and vue-router is right. */
  failures: string[]
  /** The seeds where ours goes wrong, but no sooner than vue-router or the Vue under it. */
  excused: number[]
  /** How many steps of each kind ours got right. */
  reached: Record<string, number>
}

/** `TREE_FAILURES=20` goes on after the first failure. */
const MOST_FAILURES = Number(process.env.TREE_FAILURES ?? 1)

const print = (value: unknown): string => inspect(value, { depth: null, breakLength: 160 })

async function firstWrongStep(subject: Subject, scenario: Scenario, steps?: number) {
  const trace = await play(subject, scenario, steps)
  const step = trace.findIndex(({ notes }) => notes.includes(WRONG))
  return { trace, step: step < 0 ? Infinity : step }
}

/**
 * Wrappers around our view act on its page, as they do in the `v-slot` of vue-router 5. So what
 * Vue gets wrong there counts against the oracle too.
 */
async function oracleWrongAt(oracle: Subject, scenario: Scenario, steps?: number): Promise<number> {
  const spellings = oracle.bundle.isVue2
    ? [respell(scenario, withoutSlot)]
    : [scenario, respell(scenario, withSlot)]
  let first = Infinity
  for (const each of new Map(spellings.map((s) => [print(templatesOf(s)), s])).values()) {
    first = Math.min(first, (await firstWrongStep(oracle, each, steps)).step)
  }
  return first
}

async function report(oracle: Subject, ours: Subject, found: Scenario): Promise<string> {
  const scenario = await shrink(found, ['pages', 'start', 'steps'], async (candidate) => {
    const { step } = await firstWrongStep(ours, candidate)
    return step < Infinity && (await oracleWrongAt(oracle, candidate, step + 1)) > step
  })
  const { trace, step } = await firstWrongStep(ours, scenario)
  const right = await play(oracle, oracle.bundle.isVue2 ? respell(scenario, withoutSlot) : scenario)
  const templates = Object.entries(templatesOf(scenario)).map(([name, template]) => {
    const { parts, bare, ...traits } = scenario.pages[name] ?? {}
    return `${name}${Object.keys(traits).length ? ` ${print(traits)}` : ''}: ${template}`
  })
  return [
    ...templates,
    `from ${scenario.start}: ${print(scenario.steps.slice(0, step))}`,
    `oracle: ${print(right[step]?.seen)}`,
    `ours:   ${print(trace[step]?.seen)}`,
  ].join('\n  ')
}

/** The seeds on whose app vue-router does not do as the model says. */
export async function wrongOnOracle(oracle: Subject, seeds: number[]): Promise<number[]> {
  const wrong = []
  for (const seed of seeds) {
    const scenario = generate(new Random(seed), { vue3: !oracle.bundle.isVue2 })
    if ((await oracleWrongAt(oracle, scenario)) < Infinity) wrong.push(seed)
  }
  return wrong
}

/** Holds ours to the model on each seed's app, for as many steps as vue-router gets right. */
export async function compareTrees(oracle: Subject, ours: Subject, seeds: number[]) {
  const outcome: Outcome = { failures: [], excused: [], reached: {} }
  const features = { vue3: !ours.bundle.isVue2, pageCache: ours.pageCache }
  for (const seed of seeds) {
    const scenario = generate(new Random(seed), features)
    const { trace, step } = await firstWrongStep(ours, scenario)
    const oracleStep = step < Infinity ? await oracleWrongAt(oracle, scenario, step + 1) : 0
    for (const note of trace.flatMap(({ notes }) => notes)) {
      outcome.reached[note] = (outcome.reached[note] ?? 0) + 1
    }
    if (step < oracleStep) {
      const text = `Seed ${seed}\n  ${await report(oracle, ours, scenario)}`
      if (outcome.failures.push(text) >= MOST_FAILURES) break
    } else if (step < Infinity) outcome.excused.push(seed)
  }
  return outcome
}
