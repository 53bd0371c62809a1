/** What a loader throws when it has no data to give. */
import type { RawLocation } from '@switchyard/core/types'

export class Redirect extends Error {
  /** Set once the router has tried to follow it from the current page. */
  hasEnded?: boolean

  constructor(readonly location: RawLocation) {
    super('Redirected')
  }
}

export function redirect(location: RawLocation): never {
  throw new Redirect(location)
}

/** In a loader: throws an error whose `status` is 404, for the route's `error` view. */
export function notFound(): never {
  throw Object.assign(new Error('Not found'), { status: 404 })
}

export const statusOf = (error: unknown): number | undefined =>
  (error as { status?: number } | undefined)?.status
