import type { NavigationGuard, Route } from 'vue-router3'
import type { Verdict } from '../scenario'
import { brief } from './describe'

/** An error that a scenario raises on purpose; its message is compared. */
export class PlannedError extends Error {}

/** Acts out the guards of one scenario and writes down what happens. */
export class Stage {
  events: string[] = []
  notes: string[] = []
  /** What redirect functions were asked. How often they are asked is no part of the API. */
  readonly redirects = new Set<string>()
  /** The answers that late guards and lazy components still owe, oldest first. */
  readonly owed: (() => void)[] = []
  /** The routes that navigations have arrived at. */
  readonly arrived = new Set<Route>()
  /** While this holds, guards pass and keep their verdicts for later. */
  isCalm: () => boolean = () => false
  /** Tells whether another navigation has started since the one to this route. */
  overtaken: (to: Route) => boolean = () => false

  log(event: string, note?: string): void {
    this.events.push(event)
    if (note) this.notes.push(note)
  }

  guard(kind: string, owner: string | number, verdicts: Verdict[]): NavigationGuard {
    const label = `${kind} ${owner}`
    const left = [...verdicts]
    const called = (
      self: { owner?: string } | undefined,
      ...[to, from, next]: Parameters<NavigationGuard>
    ): void => {
      const { act, when, to: target }: Verdict = (!this.isCalm() && left.shift()) || { act: 'pass' }
      this.log(`${label} on ${self?.owner}: ${brief(from)} to ${brief(to)}`, kind)
      if (['abort', 'error', 'throw'].includes(act)) this.notes.push('refused')
      if (act === 'throw') throw new PlannedError(`${label} threw`)

      const answer = (): void => {
        if (when) this.log(`${label} answers`, `answered ${when}`)
        if (this.overtaken(to)) this.notes.push(`${act} when overtaken`)
        if (act === 'redirect') this.notes.push('guard redirected')
        const entered = (page: unknown): void => {
          this.log(`${label} is given ${(page as { owner: string }).owner}`, 'enter callback')
          if (!this.arrived.has(to)) this.notes.push('stale callback')
        }
        const error = new PlannedError(`${label} failed`)
        next(
          { pass: undefined, true: true, callback: entered, abort: false, error, redirect: target }[
            act
          ] as never,
        )
      }
      if (when === 'late') this.owed.push(answer)
      else if (when === 'soon') void Promise.resolve().then(answer)
      else answer()
    }
    return function (this: { owner?: string } | undefined, to, from, next) {
      called(this, to, from, next)
    }
  }
}
