import { warn } from '@switchyard/core/diagnostics/report'
import { isLazy } from '@switchyard/core/navigation/lazy'
import { isPromise } from '@switchyard/core/values'
import { h, type Component, type FunctionalComponent } from 'vue'

const wrappers = /* @__PURE__ */ new WeakMap<object, FunctionalComponent>()

/** Only its result tells `() => import(...)` from a functional component. */
function warningIfLazy(view: object): object {
  if (!isLazy(view)) return view
  const checked: FunctionalComponent = (...given) => {
    const result: unknown = isPromise(view) ? view : (view as FunctionalComponent)(...given)
    if (!isPromise(result)) return result
    warn('LAZY_VIEW', `${view as FunctionalComponent}`.slice(0, 100))
    return null
  }
  return Object.assign(checked, view)
}

/**
 * `<keep-alive>` goes by the key that the app gives, so it would take a `pending` view for the page
 * with that key. It keeps no functional component.
 */
export function uncachedOnVue3(view: object): object {
  if (!wrappers.has(view)) {
    const inner = __DEV__ ? warningIfLazy(view) : view
    const wrapper: FunctionalComponent = (props) => h(inner as Component, props)
    wrappers.set(view, Object.assign(wrapper, { inheritAttrs: false, compatConfig: { MODE: 3 } }))
  }
  return wrappers.get(view)!
}
