/** What the Components tab shows of the router: `$route`, a link's state, and the route of a page. */
import type { Route } from '@switchyard/core/types'
import { isObject } from '@switchyard/core/values'
import { inspectedLinks } from '../../runtime/link/inspected'
import type { Platform } from '../platform'
import { tag, type Panel } from './panel'
import { describeRoute, toRows, type Fields } from './values'

export const SECTION = 'Routing'

const unwrap = <T>(given: T | { readonly value: T }): T =>
  (isObject(given) && 'value' in given ? given.value : given) as T

/** A link whose target cannot be resolved has nothing but an `error`. */
function linksOf(instance: object): Fields[] {
  return (inspectedLinks.get(instance) ?? []).map((read) => {
    try {
      const link = read()
      if (!link) return { error: 'Its target could not be resolved. See the console.' }
      return {
        href: unwrap(link.href),
        isActive: unwrap(link.isActive),
        isExactActive: unwrap(link.isExactActive),
        route: describeRoute(unwrap(link.route) as Route),
      }
    } catch (error) {
      return { error }
    }
  })
}

export function addToComponents({ api, app, binding, watch }: Panel, platform: Platform): void {
  const { core } = binding

  api.on.inspectComponent(({ app: owner, componentInstance: instance, instanceData }) => {
    if (owner !== app || !instance || !instanceData) return
    // Its own, which in a cached page or behind a modal is not the router's.
    const route = platform.thisOf(instance)?.$route
    const links = linksOf(instance).flatMap((link, at) =>
      toRows(link).map((row) => ({ ...row, key: `link${at ? at + 1 : ''}.${row.key}` })),
    )
    const rows = [...toRows({ $route: route && describeRoute(route) }), ...links]
    instanceData.state.push(...rows.map((row) => ({ ...row, type: SECTION })))
  })

  api.on.visitComponentTree(({ app: owner, componentInstance: instance, treeNode: { tags } }) => {
    if (owner !== app || !instance) return
    const page = platform.pageOf(instance)
    const record = [...core.route.matched, ...(core.behind?.route.matched ?? [])].find(
      ({ instances }) => Object.values(instances).includes(page),
    )
    if (record) {
      const path = record.path || '/'
      tags.push(tag(record.name ? `${String(record.name)}: ${path}` : path, 'purple'))
    }
    for (const { href, isActive, isExactActive } of linksOf(instance)) {
      tags.push(href === undefined ? tag('broken link', 'red') : tag(href as string, 'grey'))
      if (isActive || isExactActive)
        tags.push(isExactActive ? tag('exact', 'green') : tag('active', 'blue'))
    }
  })

  // A component that does not render again has a new `$route` all the same.
  watch(
    () => binding.route.value,
    () => api.notifyComponentUpdate(),
  )
}
