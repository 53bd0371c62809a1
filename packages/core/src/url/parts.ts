import { routerError } from '../diagnostics/report'
import { decode, encode } from './encoding'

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

export function indexOrEnd(text: string, mark: string, from?: number): number {
  const index = text.indexOf(mark, from)
  return index < 0 ? text.length : index
}

/** A browser drops control characters and a final space, and reads a backslash as a slash. */
const MISREAD = /[^ -[\]-\u{10ffff}]| $/gu

/** Whether a path has a `.` or `..` segment. No spelling keeps a browser from resolving those. */
export function hasDotSegment(path: string): boolean {
  return /\/(\.|%2e){1,2}(\/|$)/i.test(path)
}

function resolveDots(path: string): string {
  const kept: string[] = []
  // After a last segment of dots, the slash before it stays.
  for (const segment of path
    .replace(/\/(\.|%2e){1,2}$/i, '$&/')
    .split('/')
    .slice(1)) {
    if (!hasDotSegment('/' + segment)) kept.push(segment)
    else if (decode(segment) === '..') kept.pop()
  }
  return '/' + kept.join('/')
}

/**
 * Spells a path as a browser will read it, and so that it cannot lead to another origin or above
 * the base: `//host`, `/\host`, `/../x`.
 */
export function confinePath(path: string): string {
  if (/^\/(?!\/)[\w/-]*$/.test(path)) return path
  const rooted = encode(path, MISREAD).replace(/^\/?/, '/')
  return (hasDotSegment(rooted) ? resolveDots(rooted) : rooted).replace(/^\/+/, '/')
}

/** Spells a query or a hash so that a browser drops none of it. */
export function protect(part: string): string {
  return part && /[^!-~]/.test(part) ? encode(part, /[^ -\u{10ffff}]| $/gu) : part
}

/** Encodes what browsers encode in any part of a URL: an app writes `/café`, and reads `/caf%C3%A9`. */
export function asInAddressBar(url: string): string {
  return encode(url, /[^!-~]|["<>]/gu)
}

/** Whether two paths or full paths are equal, though one may have been through the address bar. */
export function isSameAddress(a: string, b: string): boolean {
  return asInAddressBar(a) === asInAddressBar(b)
}

export function withoutHash(url: string): string {
  return url.split('#')[0]
}

export function trimTrailingSlash(path: string): string {
  return path.endsWith('/') ? path.slice(0, -1) : path
}

/** Whether a link's target is outside the app, and so the browser's business. */
export function isExternal(url: unknown): url is string {
  return typeof url === 'string' && /^(https?|mailto|tel):/i.test(url)
}
