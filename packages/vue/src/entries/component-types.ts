/** The components as `h`, JSX and template checkers see them, on Vue 2.7 and 3. */
import type { AnchorHTMLAttributes, DefineComponent, VNode } from 'vue'
import type { useLink } from './main-composables'
import type { LinkProps } from '../runtime/link/props'
import type { RouterLinkProps, RouterLinkSlotScope, RouterViewProps } from '../types/modern'
import type { RouterModalSlotScope } from '../types/modal'
import type { SharedLocation, SharedRoute } from '../types/modern/shared'

type WithSlot<Props, SlotProps> = DefineComponent<Props> &
  (new () => { $slots: { default?(props: SlotProps): VNode[] } })

/** What a link passes on to its anchor. `null` leaves an attribute out, and `to` decides `href`. */
type AnchorAttributes = {
  [Name in keyof Omit<AnchorHTMLAttributes, 'href'>]?: AnchorHTMLAttributes[Name] | null
}

/** The type of `<router-link>`. It has the props of both APIs, and an anchor's attributes. */
export type RouterLinkComponent = WithSlot<
  Omit<LinkProps & RouterLinkProps, 'to'> & { to: SharedLocation } & AnchorAttributes,
  RouterLinkSlotScope & { route: SharedRoute }
> & { useLink: typeof useLink }

/** The type of `<router-view>`. */
export type RouterViewComponent = WithSlot<
  RouterViewProps,
  { Component: VNode; route: SharedRoute }
>

/** The type of `<RouterModal>`. Its attributes go to the `<dialog>`. */
export type RouterModalComponent = WithSlot<object, RouterModalSlotScope<SharedRoute>>
