/** Classic navigation: synchronous where it can be, with guards that answer through `next`. */
import type { ComponentGuardName, NavigationDialect } from '../../navigation/dialect'
import { parentsFirst } from '../../navigation/enter-order'
import {
  createFailure,
  NavigationFailureType,
  type NavigationFailure,
} from '../../navigation/failures'
import { expectReply } from '../../navigation/guard-warnings'
import { START_LOCATION } from '../../navigation/start-location'
import type { Guard, Location, RawLocation, Route } from '../../types'
import { isObject, isPromise, toArray } from '../../values'
import { isSameUrl } from './compare'

interface ComponentOptions extends Partial<Record<ComponentGuardName, Guard | Guard[]>> {
  extends?: unknown
  mixins?: unknown[]
  /** Where a Vue 2 constructor, and a class component, keep their options. */
  options?: ComponentOptions
  __vccOpts?: ComponentOptions
}

/** In the order in which Vue merges hooks: `extends`, then mixins, then the component's own. */
function inheritedGuards(component: unknown, name: ComponentGuardName): Guard[] {
  if (!component) return []
  const given = component as ComponentOptions
  const options = (typeof component === 'function' && (given.options ?? given.__vccOpts)) || given
  return [options.extends, ...toArray(options.mixins)]
    .flatMap((base) => inheritedGuards(base, name))
    .concat(toArray(options[name]))
}

function classicFailure(type: NavigationFailureType, from: Route, to: Route): NavigationFailure {
  const failure = createFailure(type, from, to)
  if (type === NavigationFailureType.duplicated) failure.name = 'NavigationDuplicated'
  return failure
}

export function classicNavigation(
  resolve: NavigationDialect['resolve'],
  globalMixins: () => unknown[],
): NavigationDialect {
  return {
    startName: null,
    stopsAtOnce: true,
    leavesViewsInReverse: true,
    orderEnterCallbacks: parentsFirst,
    schedule: (step) => step(),
    resolve,
    createFailure: classicFailure,

    // A redirect ends the caller's navigation, and begins one that nobody waits for.
    follow(request, location, to, from) {
      request.onSettled?.(to, classicFailure(NavigationFailureType.redirected, from, to))
      return { type: (location as Location).replace === true ? 'replace' : 'push' }
    },

    // The same URL may lead to another record once the table has changed.
    isDuplicate: (to, from, { force }) =>
      !force &&
      from !== START_LOCATION &&
      isSameUrl(to, from) &&
      to.matched[to.matched.length - 1] === from.matched[from.matched.length - 1],

    isLocation: (answer): answer is RawLocation =>
      typeof answer === 'string' ||
      (isObject(answer) && (typeof answer.path === 'string' || typeof answer.name === 'string')),

    guardsOf: (component, name) =>
      component
        ? [...new Set(inheritedGuards({ mixins: [...globalMixins(), component] }, name))]
        : [],

    callGuard(guard, instance, to, from, reply) {
      if (__DEV__) reply = expectReply(guard, to, reply)
      try {
        const result = guard.call(instance, to, from, reply.answer)
        if (isPromise(result)) result.then(undefined, reply.fail)
      } catch (error) {
        reply.fail(error)
      }
    },
  }
}
