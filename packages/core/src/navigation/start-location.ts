import type { Route } from '../types'

let startName: null | undefined

/**
 * Apps spot the first navigation by `from.name`, which is `null` in one API and `undefined` in the
 * other. They also compare `from` with the one exported object, so that object has to give both.
 */
export function setStartName(name: null | undefined): void {
  startName = name
}

/** The current route until the first navigation is confirmed. */
export const START_LOCATION: Route = /* @__PURE__ */ Object.freeze({
  path: '/',
  fullPath: '/',
  get name(): null | undefined {
    return startName
  },
  // Every router starts here, so what a guard writes to `from` would reach the next request on a
  // server. Freezing these would make such guards throw.
  get params(): Route['params'] {
    return {}
  },
  get query(): Route['query'] {
    return {}
  },
  get meta(): Route['meta'] {
    return {}
  },
  hash: '',
  matched: [],
  redirectedFrom: undefined,
})
