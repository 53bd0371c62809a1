import type { RawLocation } from '@switchyard/core/types'

/** The props of `<router-link>`, in both APIs. */
export interface LinkProps {
  to: RawLocation
  replace?: boolean
  /** Render the slot alone, with no anchor around it. */
  custom?: boolean
  activeClass?: string
  exactActiveClass?: string
  ariaCurrentValue?: string
  /** Navigate inside `document.startViewTransition`. */
  viewTransition?: boolean
  /** Classic: active only on the very URL. */
  exact?: boolean
  /** Classic: active only on the very path, whatever the query and hash. */
  exactPath?: boolean
  /** Classic: a class for when the path is the current one. */
  exactPathActiveClass?: string
  /** Classic: a relative path follows the current one. */
  append?: boolean
  /** Classic: the element to render. */
  tag?: string
  /** Classic: the events that navigate. */
  event?: string | string[]
}

/** Vue 2 looks into each type for each instance, and in production only `Boolean` has any effect. */
const text = __DEV__ ? String : null

export const linkProps = {
  to: { type: __DEV__ ? [String, Object] : null, required: true },
  replace: Boolean,
  custom: Boolean,
  activeClass: text,
  exactActiveClass: text,
  ariaCurrentValue: { type: text, default: 'page' },
  viewTransition: Boolean,
}

export const classicLinkProps = {
  exact: Boolean,
  exactPath: Boolean,
  exactPathActiveClass: text,
  append: Boolean,
  tag: { type: text, default: 'a' },
  event: { type: __DEV__ ? [String, Array] : null, default: 'click' },
}
