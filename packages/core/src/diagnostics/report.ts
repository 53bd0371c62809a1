import { messages } from './messages'

/** The stable name of a kind of mistake. */
export type Code = keyof typeof messages

type Details<C extends Code> = Parameters<(typeof messages)[C]>

/** An error of the router's own, told apart by its `code`. */
export interface RouterError extends Error {
  code: Code
}

/** Production builds give the code and the particulars, and leave the prose to the manual. */
function describe(code: Code, details: unknown[]): string {
  const text = __DEV__
    ? (messages[code] as (...details: unknown[]) => string)(...details)
    : details.join(', ')
  return `[switchyard] ${code}: ${text}`
}

export function routerError<C extends Code>(code: C, ...details: Details<C>): RouterError {
  return Object.assign(new Error(describe(code, details)), { code })
}

/** Whether warnings are held back, as they are inside `quietly`. */
export let isQuiet = false

/** For lookups that the router makes of its own accord, whose slips are not the app's. */
export function quietly<T>(lookUp: () => T): T {
  if (!__DEV__ || isQuiet) return lookUp()
  isQuiet = true
  try {
    return lookUp()
  } finally {
    isQuiet = false
  }
}

/** Call this behind `__DEV__`, so that production bundles drop the call and its arguments. */
export function warn<C extends Code>(code: C, ...details: Details<C>): void {
  if (!isQuiet) console.warn(describe(code, details))
}

/** How messages refer to a route: `"user" (/user/:id)`, or the path alone. */
export function label({ name, path }: { name?: unknown; path?: unknown }): string {
  return name ? `"${String(name)}" (${path})` : `${path}`
}
