import type { PageCacheEntry } from 'vue-switchyard'
import { cache } from '../../cache'

/** The tabs are the cache's own entries, so there is no second list to keep in step. */
export function openTabs(): PageCacheEntry[] {
  return cache.entries.filter(({ route, depth }) => route.name === 'order' && depth === 1)
}
