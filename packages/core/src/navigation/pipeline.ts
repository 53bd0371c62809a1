import type { RawLocation, Route } from '../types'
import { isError } from '../values'
import type { NavigationDialect } from './dialect'
import { NavigationFailureType } from './failures'
import type { Phase, Step } from './phases'

/** A navigation, and its ways out of the pipeline. */
export interface Exits {
  to: Route
  from: Route
  isOvertaken(): boolean
  /** Wraps the call of each step. */
  within(step: () => void): void
  arrive(): void
  redirect(location: RawLocation): void
  refuse(type: NavigationFailureType): void
  crash(error: unknown): void
}

/**
 * Runs the steps one after another until one objects. It is built on callbacks, not promises,
 * because a classic navigation is synchronous when its guards are.
 */
export function runPipeline(phases: Phase[], dialect: NavigationDialect, exits: Exits): void {
  let steps: Step[] = []

  function advance(): void {
    if ((dialect.stopsAtOnce || !steps.length) && exits.isOvertaken()) {
      return exits.refuse(NavigationFailureType.cancelled)
    }
    if (!steps.length && !phases.length) return exits.arrive()
    try {
      if (steps.length) return run(steps.shift()!)
      steps = phases.shift()!()
      dialect.schedule(advance)
    } catch (error) {
      exits.crash(error)
    }
  }

  function run(step: Step): void {
    let hasPassed = false
    // A classic guard may answer again: `next(false)`, and `next()` once a dialog is confirmed.
    function answer(value?: unknown): void {
      if ((value === false || isError(value)) && !exits.isOvertaken())
        dialect.onRefusal?.(exits.from)
      if (value === false) exits.refuse(NavigationFailureType.aborted)
      else if (isError(value)) exits.crash(value)
      else if (dialect.isLocation(value)) {
        const isDropped = exits.isOvertaken() && !dialect.followsLateRedirect?.(exits.to)
        if (isDropped) exits.refuse(NavigationFailureType.cancelled)
        else exits.redirect(value)
      } else if (!hasPassed) {
        hasPassed = true
        dialect.schedule(advance)
      }
    }
    exits.within(() => step({ answer, fail: exits.crash }))
  }

  steps = phases.shift()!()
  dialect.schedule(advance)
}
