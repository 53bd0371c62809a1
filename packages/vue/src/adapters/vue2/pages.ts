/** Follows the instances that views render. */
import type { Route, RouteRecord } from '@switchyard/core/types'
import type { ShallowRef } from '../../runtime/adapter'
import { claimInstance, runEnterCallbacks } from '../../runtime/view/instances'
import { type Page, type ViewRules } from '../../runtime/view/page'
import { lazyRef } from './lazy-ref'
import { functionalPageOf, isFunctional, renderFunctional } from './functional-page'
import { nodeOf } from './internals'
import type { Instance, VNode, VNodeData } from './types'

/** A page, and what its view knows. */
export interface ShownPage extends Page {
  /** Whether the view was given its route, in place of the router's. */
  isPinned: boolean
  /** What the app provides to the view under `viewDepthKey`. */
  givenDepth: unknown
}

/** What those inside a page's instance can depend on. It may serve several pages in turn. */
export interface OuterPage {
  level: number
  givenDepth: unknown
  record: ShallowRef<RouteRecord>
  pinned: ShallowRef<Route | undefined>
}

const pages = /* @__PURE__ */ new WeakMap<VNodeData, ShownPage>()
const outerPages = /* @__PURE__ */ new WeakMap<Instance, OuterPage>()

/** For a new instance, and again whenever its view renders. */
export function adoptPage(vm: Instance): void {
  const page = pages.get(nodeOf(vm)?.data as VNodeData)
  if (!page) return
  const outer = outerPages.get(vm)
  if (outer) {
    outer.record.value = page.record
    outer.pinned.value = pinnedBy(page)
  } else outerPages.set(vm, toOuterPage(page))
  claimInstance(page, vm)
}

const pinnedBy = (page: ShownPage): Route | undefined => (page.isPinned ? page.route : undefined)

function toOuterPage(page: ShownPage): OuterPage {
  return {
    level: page.level,
    givenDepth: page.givenDepth,
    record: lazyRef(page.record),
    pinned: lazyRef(pinnedBy(page)),
  }
}

/** The page that the instance is, or is inside. */
export function outerPageOf(vm: Instance): OuterPage | undefined {
  for (let at: Instance | undefined = vm; at && at !== vm._routerRoot; at = at.$parent) {
    const outer = outerPages.get(at) ?? functionalPageOf<OuterPage>(at)
    if (outer) return outer
  }
}

export function renderPage(
  owner: Instance,
  page: ShownPage,
  rules: ViewRules,
  given: VNodeData,
  children?: VNode[],
): VNode {
  // A functional page may pass these hooks on to an element, which has no instance.
  const adopt = ({ componentInstance: vm }: VNode): void => vm && adoptPage(vm)
  const enter = ({ componentInstance: vm }: VNode): void => vm && runEnterCallbacks(page, vm)
  const data: VNodeData = {
    ...given,
    // Vue moves the declared props out of `attrs`.
    attrs: page.props,
    key: page.key,
    hook: {
      ...given.hook,
      init(node): void {
        adopt(node)
        if (rules.entersBeforeMount) enter(node)
      },
      insert: enter,
      prepatch(_, node): void {
        adopt(node)
        enter(node)
      },
    },
    routerView: true,
    routerViewDepth: page.level,
  }
  pages.set(data, page)
  return isFunctional(page.component)
    ? renderFunctional(owner, toOuterPage(page), page.component, data, children)
    : // The owner's `h`, so that named slots reach the page.
      owner.$createElement(page.component, data, children)
}
