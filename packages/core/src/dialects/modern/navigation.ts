/** Modern navigation: always asynchronous, with guards that return their answer. */
import { isStrict } from '../../diagnostics/compat'
import { routerError, warn } from '../../diagnostics/report'
import type { ComponentGuardName, NavigationDialect } from '../../navigation/dialect'
import { createFailure } from '../../navigation/failures'
import { expectOneCall, expectReply } from '../../navigation/guard-warnings'
import { isSameRecord } from '../../navigation/phases'
import type { Guard, Location, RawLocation, Route } from '../../types'
import { isObject, toArray } from '../../values'
import { hasSameParams, leafOf } from './compare'
import { stringifyQuery } from './query'
import type { QueryOptions } from './resolve'

interface ComponentOptions extends Partial<Record<ComponentGuardName, Guard | Guard[]>> {
  /** Where a Vue 2 constructor, and a class component, keep their options. */
  options?: ComponentOptions
  __vccOpts?: ComponentOptions
}

/** A redirect keeps the query, hash and params that it says nothing about. */
function redirectOf(to: Route, from: Route): RawLocation | undefined {
  const record = leafOf(to)
  if (__DEV__ && !record) warn('NO_MATCH', to.path)
  if (!record?.redirect) return
  const { redirect } = record
  const given = typeof redirect === 'function' ? redirect(to, from) : redirect
  if (typeof given === 'string' && /[?#]/.test(given)) return given
  const target = typeof given === 'string' ? { path: given } : { ...given }
  if (target.path == null && !('name' in target)) throw routerError('BAD_REDIRECT', record.path)
  const params = target.path == null ? to.params : {}
  return { query: to.query, hash: to.hash, params, ...target }
}

/** @param inContext Runs a guard where it can `inject` what the app provides. */
export function modernNavigation(
  resolve: NavigationDialect['resolve'],
  options: QueryOptions,
  inContext: (call: () => unknown) => unknown,
): NavigationDialect {
  return {
    startName: undefined,
    stopsAtOnce: false,
    leavesViewsInReverse: false,
    keepsRejections: true,
    followsLateRedirect: (to) => isStrict(options, 'lateRedirect', to.fullPath),
    schedule: (step) => void Promise.resolve().then(step),
    resolve,
    redirectOf,
    createFailure,

    // The caller of a navigation waits for the end of its redirects.
    follow(request, location, to, _from, by) {
      const { replace, state }: Location = typeof location === 'string' ? {} : location
      const { type, redirectedFrom } = request
      const replaces = replace ?? type === 'replace'
      return {
        ...request,
        type: by === 'record' ? type : replaces ? 'replace' : 'push',
        state: { ...request.state, ...state },
        redirectedFrom: redirectedFrom ?? to,
      }
    },

    isDuplicate(to, from, { type, force }) {
      const stringify = options.stringifyQuery ?? stringifyQuery
      const a = leafOf(to)
      const b = leafOf(from)
      return (
        !force &&
        type !== 'pop' &&
        !!(a && b && isSameRecord(a, b)) &&
        to.hash === from.hash &&
        hasSameParams(to, from) &&
        stringify(to.query) === stringify(from.query)
      )
    },

    isLocation: (answer): answer is RawLocation => typeof answer === 'string' || isObject(answer),

    guardsOf(component, name) {
      const given = component as ComponentOptions | undefined
      const own = (typeof component === 'function' && (given!.__vccOpts ?? given!.options)) || given
      return toArray(own?.[name])
    },

    // The first answer counts: what the guard returns or, if it takes `next`, what it passes to that.
    callGuard(guard, instance, to, from, reply) {
      const takesNext = guard.length > 2
      if (__DEV__ && takesNext) reply = expectReply(guard, to, reply)
      new Promise((next, fail) => {
        const result = inContext(() =>
          guard.call(instance, to, from, __DEV__ ? expectOneCall(guard, to, next) : next),
        )
        Promise.resolve(result).then(takesNext ? null : next, fail)
      }).then(reply.answer, reply.fail)
    },
  }
}
