import type { Route } from '@switchyard/core/types'
import { elementAt, placeOfPage } from '../shared/new-page'
import type { Stage } from './pursuit'
import { findScrollers } from './scrollers'

/** The root nodes of the pages that a route shows. */
function rootsOf({ matched }: Route): Node[] {
  return matched
    .flatMap(({ instances }) => Object.values(instances) as { $el?: Node }[])
    .flatMap((instance) => instance?.$el ?? [])
}

/** Call it before the views render: a transition keeps a page's nodes longer than its instance. */
export function createStage(to: Route, from: Route, withWindow: boolean): Stage {
  const place = placeOfPage(to, from)
  const oldRoots = rootsOf(from)

  function leaving(): Node[] {
    const roots = rootsOf(to)
    // A layout that serves both routes holds the new page, whichever record it now belongs to.
    return oldRoots.filter((old) => old.isConnected && !roots.some((root) => old.contains(root)))
  }

  return {
    hasNewPage: () => !place || !!elementAt(place, to) || (!!oldRoots.length && !leaving().length),
    hasOldPage: () => leaving().length > 0,
    scrollers(): ReturnType<Stage['scrollers']> {
      const gone = leaving()
      return findScrollers(withWindow).filter(
        ({ element }) => !gone.some((root) => root.contains(element)),
      )
    },
  }
}
