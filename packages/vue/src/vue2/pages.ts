/** Follows the instances that views render. */
import type { Route, RouteRecord } from '@switchyard/core/types'
import type { Cell } from '../adapter'
import { claimInstance, runEnterCallbacks } from '../view/instances'
import { mergeProps, type Page, type ViewRules } from '../view/page'
import { lateCell } from './cell'
import type { CreateElement, Instance, VNode, VNodeData } from './types'

/** A page, and what its view knows. */
export interface ShownPage extends Page {
  route: Route
  /** Whether the view was given that route, in place of the router's. */
  isPinned: boolean
}

/** What those inside a page's instance can depend on. It may serve several pages in turn. */
export interface OuterPage {
  level: number
  record: Cell<RouteRecord>
  pinned: Cell<Route | undefined>
}

const pages = /* @__PURE__ */ new WeakMap<VNodeData, ShownPage>()
const outerPages = /* @__PURE__ */ new WeakMap<Instance, OuterPage>()

/** For a new instance, and again whenever its view renders. */
export function adoptPage(vm: Instance): void {
  const page = vm.$vnode?.data && pages.get(vm.$vnode.data)
  if (!page) return
  const { level, record } = page
  const pinned = page.isPinned ? page.route : undefined
  const outer = outerPages.get(vm)
  if (outer) {
    outer.record.value = record
    outer.pinned.value = pinned
  } else outerPages.set(vm, { level, record: lateCell(record), pinned: lateCell(pinned) })
  claimInstance(page, vm)
}

/** The page that the instance is, or is inside. */
export function outerPageOf(vm: Instance): OuterPage | undefined {
  for (let at: Instance | undefined = vm; at && at !== vm._routerRoot; at = at.$parent) {
    if (outerPages.has(at)) return outerPages.get(at)
  }
}

export function renderPage(
  h: CreateElement,
  page: ShownPage,
  rules: ViewRules,
  given: VNodeData,
  children?: VNode[],
): VNode {
  const enter = (node: VNode): void => runEnterCallbacks(page, node.componentInstance!)
  const data: VNodeData = {
    ...given,
    // Vue moves the declared props out of `attrs`.
    attrs: mergeProps(page, page.route, given.attrs, rules),
    hook: {
      ...given.hook,
      init(node): void {
        adoptPage(node.componentInstance!)
        if (rules.entersBeforeMount) enter(node)
      },
      insert: enter,
      prepatch(_, node): void {
        adoptPage(node.componentInstance!)
        enter(node)
      },
    },
    routerView: true,
    routerViewDepth: page.level,
  }
  pages.set(data, page)
  return h(page.component, data, children)
}
