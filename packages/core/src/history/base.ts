import { decode } from '../url/encoding'
import { confinePath, trimTrailingSlash } from '../url/parts'

/** One leading slash and no trailing one. Without a base, the page's `<base href>` serves. */
export function normalizeBase(base?: string): string {
  if (!base && typeof document !== 'undefined') {
    base = document.querySelector('base')?.getAttribute('href') ?? ''
  }
  return trimTrailingSlash(confinePath((base ?? '').replace(/^(\w+:\/\/[^/]*|\.(?=\/|$))/, '')))
}

/** Takes the base off a path that starts with all its segments, in any case or encoding. */
export function stripBase(path: string, base: string): string {
  const segments = path.split('/')
  const head = segments.splice(0, base.split('/').length).join('/')
  const isUnderBase = decode(head).toLowerCase() === decode(base).toLowerCase()
  return isUnderBase ? '/' + segments.join('/') : path
}
