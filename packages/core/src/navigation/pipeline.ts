import type { RawLocation } from '../types'
import { isError } from '../values'
import type { NavigationDialect } from './dialect'
import { NavigationFailureType } from './failures'
import type { NavigationState } from './navigation'
import type { Phase, Step } from './phases'

/** A navigation, and its ways out of the pipeline. */
export interface Exits {
  navigation: NavigationState
  isOvertaken(): boolean
  /** Wraps the call of each step. */
  within(step: () => void): void
  arrive(): void
  redirect(location: RawLocation): void
  refuse(type: NavigationFailureType): void
  fail(error: unknown): void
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
      exits.fail(error)
    }
  }

  function run(step: Step): void {
    let hasPassed = false
    // A classic guard may answer again: `next(false)`, and `next()` once a dialog is confirmed.
    function answer(value?: unknown): void {
      if ((value === false || isError(value)) && !exits.isOvertaken())
        dialect.onRefusal?.(exits.navigation.from)
      if (value === false) exits.refuse(NavigationFailureType.aborted)
      else if (isError(value)) exits.fail(value)
      else if (dialect.isLocation(value)) {
        const isDropped = exits.isOvertaken() && !dialect.followsLateRedirect?.(exits.navigation.to)
        if (isDropped) exits.refuse(NavigationFailureType.cancelled)
        else exits.redirect(value)
      } else if (!hasPassed) {
        hasPassed = true
        // It goes on after all, with a signal that has not been aborted.
        if (exits.navigation.status === 'aborted' && !exits.isOvertaken()) {
          Object.assign(exits.navigation, { status: 'pending', controller: undefined })
        }
        dialect.schedule(advance)
      }
    }
    exits.within(() => step({ answer, fail: exits.fail }))
  }

  steps = phases.shift()!()
  dialect.schedule(advance)
}
