import type { Mode } from './builds'
import type { Site } from './server'

/** What the address bar shows for a route's full path. */
export function urlOf(site: Site, mode: Mode, fullPath: string): string {
  return site.url + (mode === 'hash' ? `#${fullPath}` : fullPath.slice(1))
}
