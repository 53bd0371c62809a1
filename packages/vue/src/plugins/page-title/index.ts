import { routerError } from '@switchyard/core/diagnostics/report'
import type { Route, RouteRecord } from '@switchyard/core/types'
import { definePlugin, type RouterPlugin } from '../define'
import { checkOptions } from '../shared/options'

/** The options of `pageTitle`. */
export interface PageTitleOptions<R> {
  /** Makes the document's title from a route's. Not called for a route that has none. */
  format?: (title: string, route: R) => string
}

function checkText(value: unknown, source: string, route: Route): string {
  if (typeof value === 'string' || typeof value === 'number') return `${value}`
  const what = `what ${source} gives for "${route.path}"`
  throw routerError('BAD_OPTION', 'pageTitle', what, 'a string, or a function that returns one')
}

/** What a component says the title is, for as long as its page shows this route. */
export interface PageClaim {
  route: Route
  /** None for a component outside the views. */
  record: RouteRecord | undefined
  title: unknown
}

/** What the plugin has for `usePageTitle`. */
export interface Internals {
  claims: Set<PageClaim>
  update(): void
}

/** The deepest counts, and at one depth a component before its `meta`. */
function titleOf(route: Route, claims: PageClaim[]): string | undefined {
  const claimedAt = (at?: RouteRecord): unknown[] =>
    claims
      .filter(({ record }) => (record?.aliasOf ?? record) === (at?.aliasOf ?? at))
      .map(({ title }) => title)
  const declared = ({ meta }: Route | RouteRecord): unknown => (meta as { title?: unknown }).title
  const outermostFirst = [
    ...claimedAt(undefined),
    ...route.matched.flatMap((record) => [declared(record), ...claimedAt(record)]),
  ]
  // A guard may have written to the route's own `meta`.
  if (!route.matched.some((record) => declared(record) === declared(route))) {
    const leaf = route.matched[route.matched.length - 1]
    outermostFirst.push(declared(route), ...claimedAt(leaf))
  }
  for (const given of new Set(outermostFirst.reverse())) {
    const title = typeof given === 'function' ? given(route) : given
    if (title || title === 0) return checkText(title, 'meta.title or usePageTitle()', route)
  }
}

export function createPageTitle(options?: PageTitleOptions<Route>): RouterPlugin {
  checkOptions('pageTitle', options, {
    format: {
      expected: 'a function from a title to a string',
      accepts: (format) => typeof format === 'function',
    },
  })
  const format = options?.format ?? ((title: string): string => title)

  return definePlugin('pageTitle', ({ onStart, onArrive }): Internals => {
    const claims = new Set<PageClaim>()
    let original: string
    let current: Route | undefined
    let behind: Route | undefined

    function update(): void {
      if (!current) return
      let text = original
      try {
        // The layouts that a modal shares with the page behind have that page's route.
        const active = [...claims].filter(({ route }) => route === current || route === behind)
        const title = titleOf(current, active)
        if (title) text = checkText(format(title, current), '"format"', current)
      } finally {
        document.title = text
      }
    }

    onStart(() => {
      original = document.title
      return (): void => {
        current = undefined
        document.title = original
      }
    })

    // By now the history has its new entry, so the entry that was left keeps its own title.
    onArrive((navigation) => {
      current = navigation.to
      behind = navigation.behind?.route
      update()
    })

    return { claims, update }
  })
}
