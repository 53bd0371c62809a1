import { quietly } from '@switchyard/core/diagnostics/report'
import { locationOfHref } from '@switchyard/core/history/href'
import { START_LOCATION } from '@switchyard/core/navigation/start-location'
import { noop } from '@switchyard/core/values'
import { opensHere } from '@switchyard/core/plain/intercept-links'
import type { Route } from '@switchyard/core/types'
import {
  definePlugin,
  type PluginContext,
  type PluginNavigation,
  type RouterPlugin,
} from '../define'
import { pluginsOf } from '../shared/find-plugin'
import { checkOptions } from '../shared/options'
import { followRedirects } from '../shared/redirects'
import { preload } from './preload'
import { watchIntent, watchVisibility } from './watch'

/** The options of `prefetch`. */
export interface PrefetchOptions {
  /** `'intent'`, the default, is hover, focus or touch. `'visible'` adds coming into view. */
  on?: 'intent' | 'visible'
}

/** Another plugin takes part by having this member, as `loaders` does. */
interface Prefetcher {
  prefetch?(route: Route): unknown
}

/** Browsers may remember a failed import, so an attempt made offline would spoil a later click. */
function mayFetch(): boolean {
  const { onLine, connection } = navigator as Navigator & { connection?: { saveData?: boolean } }
  return onLine && !connection?.saveData
}

function createLinkLoader(context: PluginContext): (link: Element) => void {
  let latest: PluginNavigation | undefined
  let current = START_LOCATION
  context.onArrive(({ to }) => (current = to))
  context.guard('start', (navigation) => void (latest = navigation))
  /** By `components`, which a record shares with its aliases. */
  const tried = new WeakSet<object>()

  function routeOf(link: Element): Route | undefined {
    const location = locationOfHref(context.history, link.getAttribute('href') ?? '')
    try {
      if (location) return quietly(() => followRedirects(context, location, current))
    } catch {
      // If the link is followed, its navigation reports this.
    }
  }

  return (link) => {
    const route = mayFetch() && opensHere(link) && routeOf(link)
    if (!route) return
    const loading = latest?.pending ? latest.to.matched : []
    for (const record of route.matched) {
      const { components } = record
      if (!components || tried.has(components)) continue
      if (loading.some((other) => other.components === components)) continue
      tried.add(components)
      for (const view in components) preload(record, view)
    }
    for (const plugin of pluginsOf<Prefetcher>(context.router)) {
      Promise.resolve(plugin.prefetch?.(route)).catch(noop)
    }
  }
}

/** A plugin that loads the lazy components and the data behind a link before it is clicked. */
export function prefetch(options?: PrefetchOptions): RouterPlugin {
  checkOptions('prefetch', options, {
    on: { expected: `"intent" or "visible"`, accepts: (on) => on === 'intent' || on === 'visible' },
  })
  return definePlugin('prefetch', (context) => {
    const loadLink = createLinkLoader(context)
    context.onStart(() => watchIntent(loadLink))
    if (options?.on === 'visible' && typeof IntersectionObserver !== 'undefined') {
      context.onStart(() => watchVisibility(loadLink))
    }
  })
}
