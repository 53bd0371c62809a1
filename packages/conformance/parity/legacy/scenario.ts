/** Random apps for the 0.7 API: nested routes whose hooks answer in every way, and a tour. */
import type { Random } from '../support/random'

export type Answer = keyof typeof answers

export interface Part {
  path: string
  hooks: Record<string, Answer>
  canReuse?: boolean | 'asks'
  isLazy?: boolean
  children?: Part[]
}

export interface Scenario {
  parts: Part[]
  beforeEach: Answer[]
  /** `armed` names the hook whose objection counts on this step. Others let it pass. */
  tour: { to: string; armed?: string }[]
}

const later = (call: () => void): void => void setTimeout(call, 10)

/** Each is a hook's body. Its arity is part of its meaning. */
export const answers = {
  nothing: () => {},
  next: (transition) => void transition.next(),
  nextLater: (transition) => later(() => transition.next()),
  yes: () => true,
  promisesYes: () => Promise.resolve(true),
  no: () => false,
  promisesNo: () => Promise.resolve(false),
  rejects: () => Promise.reject(new Error('rejected')),
  throws: (_transition) => JSON.parse('{'),
  aborts: (transition) => void transition.abort(),
  abortsLater: (transition) => later(() => transition.abort()),
  redirects: (transition) => void transition.redirect('/safe'),
  redirectsLater: (transition) => later(() => transition.redirect('/safe')),
  gives: ({ to }) => ({ note: `given ${to.path}` }),
  promises: ({ to }) => Promise.resolve({ note: `promised ${to.path}` }),
  promisesField: ({ to }) => ({ note: Promise.resolve(`field ${to.path}`) }),
  passes: ({ to, next }) => later(() => next({ note: `passed ${to.path}` })),
}

const PASSING: Answer[] = ['nothing', 'next', 'nextLater', 'promisesYes']
const FAILING: Answer[] = ['rejects', 'throws']
const LEAVING: Answer[] = ['aborts', 'abortsLater', 'redirects', 'redirectsLater']
const DECIDING: Answer[] = [...PASSING, 'yes', 'no', 'promisesNo', ...FAILING, ...LEAVING]

export const objections: Answer[] = ['no', 'promisesNo', ...FAILING, ...LEAVING]

const choices: Record<string, Answer[]> = {
  canDeactivate: DECIDING,
  canActivate: DECIDING,
  deactivate: [...PASSING, ...FAILING, ...LEAVING],
  activate: [...PASSING, ...FAILING],
  data: ['nothing', 'next', 'gives', 'promises', 'promisesField', 'passes', 'rejects'],
}

export function generate(random: Random): Scenario {
  function parts(paths: string[], depth: number): Part[] {
    return paths.map((path) => ({
      path,
      hooks: Object.fromEntries(
        Object.entries(choices)
          .filter(() => random.chance(0.75))
          .map(([hook, kinds]) => [hook, random.pick(kinds)]),
      ),
      ...random.maybe(0.3, () => ({ canReuse: random.pick([false, true, 'asks'] as const) })),
      ...random.maybe(0.2, () => ({ isLazy: true })),
      ...random.maybe(depth < 2 && path !== '/' ? 0.7 : 0, () => ({
        children: parts(
          random.pick([
            ['/x', '/y'],
            ['/', '/x'],
          ]),
          depth + 1,
        ),
      })),
    }))
  }
  const urlIn = (list: Part[]): string => {
    const { path, children } = random.pick(list)
    const own = path.replace(':id', random.pick(['1', '2'])).replace(/\/$/, '')
    return own + (children && random.chance(0.8) ? urlIn(children) : '')
  }
  const top = parts(['/a', '/b/:id'], 0)
  const somewhere = (): string =>
    random.weighted(
      [8, () => urlIn(top) + random.pick(['', '', '?q=1'])],
      [1, () => random.pick(['/moved/1', '/moved/2?q=2', '/also/1', '/nowhere'])],
    )
  const armable = ['beforeEach', ...Object.keys(choices)]
  return {
    parts: top,
    beforeEach: random.list(0, 2, () => random.pick(DECIDING)),
    tour: random.list(4, 9, () => ({
      to: somewhere(),
      ...random.maybe(0.6, () => ({ armed: random.pick(armable) })),
    })),
  }
}
