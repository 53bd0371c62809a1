import { routerError } from '@switchyard/core/diagnostics/report'
import type { Route } from '@switchyard/core/types'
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

/** The route's own `meta` comes first, since a guard may have written to it. */
function titleOf(route: Route): string | undefined {
  const deepestFirst = [route, ...[...route.matched].reverse()]
  for (const given of new Set(
    deepestFirst.map(({ meta }) => (meta as { title?: unknown }).title),
  )) {
    const title = typeof given === 'function' ? given(route) : given
    if (title || title === 0) return checkText(title, 'meta.title', route)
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

  return definePlugin('pageTitle', ({ onStart, onArrive }) => {
    let original: string

    onStart(() => {
      original = document.title
      return () => void (document.title = original)
    })

    // By now the history has its new entry, so the entry that was left keeps its own title.
    onArrive(({ to }) => {
      let text = original
      try {
        const title = titleOf(to)
        if (title) text = checkText(format(title, to), '"format"', to)
      } finally {
        document.title = text
      }
    })
  })
}
