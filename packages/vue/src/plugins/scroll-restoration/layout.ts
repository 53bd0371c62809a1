import type { Route } from '@switchyard/core/types'
import { rootsOf } from '../shared/new-page'
import type { Layout } from './attempt'
import { findScrollers } from './scrollers'

/** Call it before the views render: a transition keeps a page's nodes longer than its instance. */
export function watchLayout(to: Route, from: Route, withWindow: boolean): Layout {
  const oldRoots = rootsOf(from.matched)

  function leaving(): Node[] {
    const roots = rootsOf(to.matched)
    // A layout that serves both routes holds the new page, whichever record it now belongs to.
    return oldRoots.filter((old) => old.isConnected && !roots.some((root) => old.contains(root)))
  }

  return {
    hasOldPage: () => leaving().length > 0,
    scrollers(): ReturnType<Layout['scrollers']> {
      const gone = leaving()
      return findScrollers(withWindow).filter(
        ({ element }) => !gone.some((root) => root.contains(element)),
      )
    },
  }
}
