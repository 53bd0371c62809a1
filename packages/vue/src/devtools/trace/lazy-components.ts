/** The wait for lazy components. No hook tells of it: it is the time between two steps in which they came. */
import { isLazy } from '@switchyard/core/navigation/lazy'
import type { RouteRecord } from '@switchyard/core/types'
import type { Log, Outcome, Trace } from './log'

export const hasLazy = ({ components }: RouteRecord): boolean =>
  Object.values(components ?? {}).some(isLazy)

export const labelOfLazy = (records: RouteRecord[]): string =>
  `lazy component of ${records.map(({ path }) => path || '/').join(', ')}`

/** For a navigation's start. Call the result before each later step, and at the end. */
export function traceLazyComponents(trace: Trace, log: Log): () => void {
  const { navigation } = trace
  let awaited = navigation.to.matched.filter(hasLazy)

  return (): void => {
    if (!awaited.length) return
    const steps = trace.steps.filter(({ kind }) => kind !== 'loader')
    function note(records: RouteRecord[], outcome: Outcome, error?: unknown): void {
      const start = steps[steps.length - 1]?.end ?? trace.start
      awaited = []
      const step = log.begin({ kind: 'components', label: labelOfLazy(records), trace, start })
      log.finish(step, outcome, error)
    }
    const missing = awaited.filter(hasLazy)
    if (!missing.length) note(awaited, 'passed')
    else if (navigation.error && steps.every(({ outcome }) => outcome === 'passed')) {
      note(missing, 'failed', navigation.error)
    }
  }
}
