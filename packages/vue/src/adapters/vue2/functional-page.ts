/**
 * A functional page has no instance for the views and guards inside it to find, and need not pass
 * its `data` on. So it renders under a context that knows the page. Whatever it renders inherits that.
 */
import { contextOf, nodeOf } from './internals'
import type { CreateElement, Instance, VNode, VNodeData } from './types'

interface Options {
  functional?: boolean
  props?: string[] | object
  /** Where a constructor keeps its options. */
  options?: Options
}

const PAGE = /* @__PURE__ */ Symbol()

interface Context<Page> extends Instance {
  [PAGE]?: { page: Page; owner: Instance }
}

const optionsOf = (component: Options): Options =>
  (typeof component === 'function' && (component as Options).options) || component

export function isFunctional(component: object): boolean {
  return !!optionsOf(component).functional
}

/** The instance whose template a functional component is in, whatever stands in for it. */
export function ownerOf(parent: Instance): Instance {
  return (parent as Context<unknown>)[PAGE]?.owner ?? parent
}

/** The functional page that a context stands for, or that has rendered an instance. */
export function functionalPageOf<Page>(vm: Instance): Page | undefined {
  const context: Context<Page> | undefined = PAGE in vm ? vm : nodeOf(vm)?.context
  return context?.[PAGE]?.page
}

export function renderFunctional(
  owner: Instance,
  page: unknown,
  component: object,
  data: VNodeData,
  children?: VNode[],
): VNode {
  // Vue takes declared props out of `attrs` but leaves them in `props`, for a page to pass on.
  const { props: declared = [] } = optionsOf(component)
  const names = Array.isArray(declared) ? declared : Object.keys(declared)
  const attrs = data.attrs!
  for (const name of names.filter((name) => name in attrs)) {
    data.props = { ...data.props, [name]: attrs[name] }
    delete attrs[name]
  }

  function render(h: CreateElement): VNode {
    Object.assign(contextOf(h, children), { [PAGE]: { page, owner } })
    return h(component, data, children)
  }
  return owner.$createElement({ functional: true, render })
}
