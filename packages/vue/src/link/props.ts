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

export const linkProps = {
  to: { type: [String, Object], required: true },
  replace: Boolean,
  custom: Boolean,
  activeClass: String,
  exactActiveClass: String,
  ariaCurrentValue: { type: String, default: 'page' },
  viewTransition: Boolean,
  exact: Boolean,
  exactPath: Boolean,
  exactPathActiveClass: String,
  append: Boolean,
  tag: { type: String, default: 'a' },
  event: { type: [String, Array], default: 'click' },
}
