import { routerError } from '../diagnostics/report'
import { encode } from './encoding'

const MAX_URL_LENGTH = 2 * 1024 * 1024

/** The three parts of a URL below the origin, as they are spelled. */
export interface UrlParts {
  path: string
  /** Empty, or starts with `?`. */
  search: string
  /** Empty, or starts with `#`. */
  hash: string
}

export function checkLength(url: string): string {
  if (url.length > MAX_URL_LENGTH) throw routerError('URL_TOO_LONG', '2 MiB')
  return url
}

export function splitUrl(url: string): UrlParts {
  const hashAt = indexOrEnd(checkLength(url), '#')
  const searchAt = Math.min(indexOrEnd(url, '?'), hashAt)
  return {
    path: url.slice(0, searchAt),
    search: url.slice(searchAt, hashAt),
    hash: url.slice(hashAt),
  }
}

function indexOrEnd(text: string, mark: string): number {
  const index = text.indexOf(mark)
  return index < 0 ? text.length : index
}

/** A browser drops control characters and a final space, and reads a backslash as a slash. */
const MISREAD = /[^ -[\]-\u{10ffff}]| $/gu

/** Spells a path so that no browser can take it for another origin: `//host`, `/\host`. */
export function confinePath(path: string): string {
  return encode(path, MISREAD).replace(/^\/*/, '/')
}

export function trimTrailingSlash(path: string): string {
  return path.endsWith('/') ? path.slice(0, -1) : path
}

/** Whether a link's target is outside the app, and so the browser's business. */
export function isExternal(url: unknown): url is string {
  return typeof url === 'string' && /^(https?|mailto|tel):/i.test(url)
}
