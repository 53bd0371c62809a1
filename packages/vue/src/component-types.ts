/** The two components as `h`, JSX and template checkers see them, on Vue 2.7 and 3. */
import type { DefineComponent, VNode } from 'vue'
import type { RawLocation, Route } from './classic/types'
import type { LinkState } from './link/link'
import type { LinkProps } from './link/props'

type WithSlot<Props, SlotProps> = DefineComponent<Props> &
  (new () => { $slots: { default?(props: SlotProps): VNode[] } })

/** The type of `<router-link>`. */
export type RouterLinkComponent = WithSlot<
  Omit<LinkProps, 'to'> & { to: RawLocation },
  Omit<LinkState, 'route'> & { route: Route }
>

/** The type of `<router-view>`. */
export type RouterViewComponent = WithSlot<
  { name?: string },
  { Component: VNode | undefined; route: Route }
>
