/**
 * The links of one scope, filed by what could change them. A navigation asks only those filed under
 * the route that it leaves or enters, so its cost does not grow with the number of links.
 */
import type { Route } from '@switchyard/core/types'
import { hasLinkChanged, keysOf, RELATIVE, type Link } from './link'

export interface LinkIndex {
  /** For a link that is on the page, before each render: one that throws must be updated too. */
  enter(link: Link): void
  leave(link: Link): void
  update(to: Route, from: Route): void
}

export function createLinkIndex(): LinkIndex {
  const byKey = new Map<unknown, Set<Link>>()
  /** Filed at the next navigation, so that mounting a link costs next to nothing. */
  const unfiled = new Set<Link>()
  let rules: Link['rules'] | undefined

  const countOf = (key: unknown): number => byKey.get(key)?.size ?? 0

  function leave(link: Link): void {
    unfiled.delete(link)
    for (const key of link.keys ?? []) {
      const links = byKey.get(key)
      if (links?.delete(link) && !links.size) byKey.delete(key)
    }
  }

  return {
    leave,
    enter(link: Link): void {
      rules = link.rules
      unfiled.add(link)
    },
    update(to: Route, from: Route): void {
      if (!rules) return
      for (const link of unfiled) {
        leave(link)
        for (const key of (link.keys = keysOf(link, countOf)))
          byKey.set(key, (byKey.get(key) ?? new Set()).add(link))
      }
      const params = Object.keys({ ...to.params, ...from.params })
      const changed = params.filter((name) => to.params[name] !== from.params[name])
      const moved = [RELATIVE, ...changed.map((name) => ':' + name)]
      for (const key of new Set([...moved, ...rules.keysAt(to), ...rules.keysAt(from)])) {
        byKey
          .get(key)
          ?.forEach(
            (link) => hasLinkChanged(link, to, moved.includes(key as string)) && link.render!(),
          )
      }
    },
  }
}
