import { h, type Component, type FunctionalComponent } from 'vue'

const wrappers = /* @__PURE__ */ new WeakMap<object, FunctionalComponent>()

/**
 * `<keep-alive>` goes by the key that the app gives, so it would take a `pending` view for the page
 * with that key. It keeps no functional component.
 */
export function uncachedOnVue3(view: object): object {
  if (!wrappers.has(view)) {
    const wrapper: FunctionalComponent = (props) => h(view as Component, props)
    wrappers.set(view, Object.assign(wrapper, { inheritAttrs: false, compatConfig: { MODE: 3 } }))
  }
  return wrappers.get(view)!
}
