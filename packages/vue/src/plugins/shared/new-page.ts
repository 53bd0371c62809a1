/** Finds the part of the document that a navigation has changed. */
import { isSameAddress } from '@switchyard/core/url/parts'
import { isSameRecord } from '@switchyard/core/navigation/phases'
import type { Route, RouteRecord } from '@switchyard/core/types'

/** A view of a record. */
export interface Place {
  record: RouteRecord
  view: string
}

interface Instance {
  $el?: Node | null
  $route?: Route
}

/** A function is a component without an instance, unless it is a constructor or a class. */
function hasInstance(component: unknown): boolean {
  return typeof component === 'function'
    ? 'cid' in component || '__vccOpts' in component
    : !!component && !(component as { functional?: boolean }).functional
}

/** From the outermost record that is new, or whose params are. Failing that, the leaf. */
export function changedRecords(to: Route, from: Route): RouteRecord[] {
  const differs = (key: string): boolean => `${to.params[key]}` !== `${from.params[key]}`
  const level = to.matched.findIndex(
    (record, at) =>
      !from.matched[at] ||
      !isSameRecord(record, from.matched[at]) ||
      record.path.match(/:\w+/g)?.some((param) => differs(param.slice(1))),
  )
  return to.matched.slice(level)
}

/** Where the new page's instance will be. Nothing, if it will have none. */
export function placeOfPage(to: Route, from: Route): Place | undefined {
  for (const record of changedRecords(to, from)) {
    const components = record.components ?? {}
    const view = components.default ? 'default' : Object.keys(components)[0]
    if (hasInstance(components[view])) return { record, view }
  }
}

/** The page's first element, once that is in the document. */
export function elementAt({ record, view }: Place, to: Route): Element | undefined {
  const { $el: node, $route: shown = to } = (record.instances[view] ?? {}) as Instance
  // A cached page of the same record may still be on its way out.
  if (!node?.isConnected || !isSameAddress(shown.path, to.path)) return
  if (node instanceof Element) return node
  // Several roots begin with an empty text, or `<!--[-->` from a server. Other comments are a `v-if`.
  const isFragment = node.nodeValue === (node instanceof Comment ? '[' : '')
  return (isFragment && (node as Text).nextElementSibling) || undefined
}

/** The root nodes of the pages that show these records. */
export function rootsOf(records: RouteRecord[]): Node[] {
  return records
    .flatMap(({ instances }) => Object.values(instances) as (Instance | null)[])
    .flatMap((instance) => instance?.$el ?? [])
}
