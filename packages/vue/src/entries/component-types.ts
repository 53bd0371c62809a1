/** The components as `h`, JSX and template checkers see them, on Vue 2.7 and 3. */
import type { AnchorHTMLAttributes, DefineComponent, VNode } from 'vue'
import type { useLink } from './main-composables'
import type { LinkProps } from '../runtime/link/props'
import type { RouterLinkProps, RouterLinkSlotScope, RouterViewProps } from '../types/modern'
import type { RouterModalSlotScope } from '../types/modal'
import type { SharedLocation, SharedRoute } from '../types/modern/shared'
import type { Checked, Written } from '../types/typed-routes/paths'
import type { Register } from '../types/typed-routes/register'

type WithSlot<Props, SlotProps> = DefineComponent<Props> &
  (new () => { $slots: { default?(props: SlotProps): VNode[] } })

/** What a link passes on to its anchor. `null` leaves an attribute out, and `to` decides `href`. */
type AnchorAttributes = {
  [Name in keyof Omit<AnchorHTMLAttributes, 'href'>]?: AnchorHTMLAttributes[Name] | null
}

type Link<Location> = WithSlot<
  Omit<LinkProps & RouterLinkProps, 'to'> & { to: Location } & AnchorAttributes,
  RouterLinkSlotScope & { route: SharedRoute }
>

/** Leaves out the constructor. */
type Members<Component> = { [Key in keyof Component]: Component[Key] }

type CheckedLink<To> = InstanceType<Link<unknown>> & { $props: { to: Checked<To, SharedLocation> } }

/** A template checker passes the props to the constructor, and then checks them against `$props`. */
type StrictLink = Members<Link<unknown>> & {
  new <To extends Written>(props: { to?: To }): CheckedLink<To>
  // With only one signature, `h` would infer `To` from all locations, and exceed a compiler limit.
  new <To extends Written>(props?: { to?: To }): CheckedLink<To>
}

/** The type of `<router-link>`. It has the props of both APIs, and an anchor's attributes. */
export type RouterLinkComponent = (Register extends { strict: true }
  ? StrictLink
  : Link<SharedLocation>) & { useLink: typeof useLink }

/** The type of `<router-view>`. */
export type RouterViewComponent = WithSlot<
  RouterViewProps,
  { Component: VNode; route: SharedRoute }
>

/** The type of `<RouterModal>`. Its attributes go to the `<dialog>`. */
export type RouterModalComponent = WithSlot<object, RouterModalSlotScope<SharedRoute>>
