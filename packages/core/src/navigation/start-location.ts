import type { Route } from '../types'

let startName: null | undefined

/**
 * Apps spot the first navigation by `from.name`, which is `null` in one API and `undefined` in the
 * other. They also compare `from` with the one exported object, so that object has to give both.
 */
export function setStartName(name: null | undefined): void {
  startName = name
}

function createStartLocation(): Route {
  const start = {} as Route
  const blank = (): Route => ({
    path: '/',
    fullPath: '/',
    name: startName,
    params: {},
    query: {},
    meta: {},
    hash: '',
    matched: [],
    redirectedFrom: undefined,
  })
  const kept: Record<string, unknown> = { ...blank(), name: undefined }
  // Every router starts here, so on a server what one request writes would reach the next. There
  // a write is dropped: refusing it would make the guard throw.
  const fields = (): Record<string, unknown> => (typeof document === 'undefined' ? {} : kept)
  for (const key of Object.keys(blank()) as (keyof Route)[]) {
    Object.defineProperty(start, key, {
      enumerable: true,
      get: () => fields()[key] ?? blank()[key],
      set: (value) => void (fields()[key] = value),
    })
  }
  return Object.freeze(start)
}

/** The current route until the first navigation is confirmed. */
export const START_LOCATION: Route = /* @__PURE__ */ createStartLocation()
