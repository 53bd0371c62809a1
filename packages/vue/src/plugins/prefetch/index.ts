import { quietly } from '@switchyard/core/diagnostics/report'
import { locationOfHref } from '@switchyard/core/history/href'
import { checkTrail } from '@switchyard/core/navigation/redirects'
import { START_LOCATION } from '@switchyard/core/navigation/start-location'
import { opensHere } from '@switchyard/core/plain/intercept-links'
import type { RawLocation, Route, RouteRecord } from '@switchyard/core/types'
import {
  definePlugin,
  type PluginContext,
  type PluginNavigation,
  type RouterPlugin,
} from '../define'
import { checkOptions } from '../shared/options'
import { preload } from './preload'
import { watchIntent, watchVisibility } from './watch'

/** The options of `prefetch`. */
export interface PrefetchOptions {
  /** `'intent'`, the default, is hover, focus or touch. `'visible'` adds coming into view. */
  on?: 'intent' | 'visible'
}

/** Browsers may remember a failed import, so an attempt made offline would spoil a later click. */
function mayFetch(): boolean {
  const { onLine, connection } = navigator as Navigator & { connection?: { saveData?: boolean } }
  return onLine && !connection?.saveData
}

/** The records at the end of a location's redirects. No guard runs. */
function recordsAt({ resolve }: PluginContext, location: RawLocation, from: Route): RouteRecord[] {
  const trail: string[] = []
  for (;;) {
    const route = resolve(location)
    const redirect = route.matched[route.matched.length - 1]?.redirect
    if (!redirect) return route.matched
    trail.push(route.fullPath)
    checkTrail(trail)
    const next = typeof redirect === 'function' ? redirect(route, from) : redirect
    location = typeof next === 'string' ? next : { params: route.params, ...next }
  }
}

function createLinkLoader(context: PluginContext): (link: Element) => void {
  let latest: PluginNavigation | undefined
  let current = START_LOCATION
  context.onArrive(({ to }) => (current = to))
  context.guard('start', (navigation) => void (latest = navigation))
  /** By `components`, which a record shares with its aliases. */
  const tried = new WeakSet<object>()

  function recordsOf(link: Element): RouteRecord[] {
    const location = locationOfHref(context.history, link.getAttribute('href') ?? '')
    try {
      return location ? quietly(() => recordsAt(context, location, current)) : []
    } catch {
      // If the link is followed, its navigation reports this.
      return []
    }
  }

  return (link) => {
    if (!mayFetch() || !opensHere(link)) return
    const loading = latest?.pending ? latest.to.matched : []
    for (const record of recordsOf(link)) {
      const { components } = record
      if (!components || tried.has(components)) continue
      if (loading.some((other) => other.components === components)) continue
      tried.add(components)
      for (const view in components) preload(record, view)
    }
  }
}

/** A plugin that loads the lazy components behind a link before it is clicked. */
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
