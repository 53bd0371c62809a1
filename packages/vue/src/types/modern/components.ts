/** `<router-link>`, `<router-view>` and `useLink`. */
import type { ComputedRef, Ref } from 'vue'
import type { RouteLocationAsRelativeTyped, RouteLocationRaw } from './locations'
import type { RouteMap, SomeName } from './route-map'
import type { RouteLocationNormalized, RouteLocationResolved } from './routes'
import type { NavigationFailure } from './shared'

type MaybeRef<T> = T | Readonly<Ref<T>>

/** The props of `<router-link>`. */
export interface RouterLinkProps {
  to: RouteLocationRaw
  /** Takes the place of the current history entry. */
  replace?: boolean
  /** Renders the slot alone, with no anchor around it. */
  custom?: boolean
  activeClass?: string
  exactActiveClass?: string
  /** The `aria-current` of an exactly active link. `'page'` by default. */
  ariaCurrentValue?: 'page' | 'step' | 'location' | 'date' | 'time' | 'true' | 'false'
  /** Navigates inside `document.startViewTransition`, where the browser has it. */
  viewTransition?: boolean
}

/** What `useLink` takes. A link's props will do. */
export interface UseLinkOptions<Name extends keyof RouteMap | SomeName = SomeName> {
  to: MaybeRef<
    | RouteLocationRaw
    | (string extends Name ? never : RouteLocationAsRelativeTyped<RouteMap, Name & keyof RouteMap>)
  >
  replace?: MaybeRef<boolean | undefined>
  viewTransition?: boolean
}

/** What a link gives its slot. */
export interface RouterLinkSlotScope<Name extends keyof RouteMap | SomeName = SomeName> {
  route: RouteLocationResolved<Name>
  href: string
  /** Whether the current route is the link's, or lies below it. */
  isActive: boolean
  /** Whether the current route is the link's. */
  isExactActive: boolean
  /** Follows the link, unless the event is a click that is the browser's to handle. */
  navigate(event?: MouseEvent): Promise<NavigationFailure | void>
}

/** What `useLink` gives: a {@link RouterLinkSlotScope} whose values are refs. */
export interface UseLinkReturn<Name extends keyof RouteMap | SomeName = SomeName> {
  route: ComputedRef<RouteLocationResolved<Name>>
  href: ComputedRef<string>
  isActive: ComputedRef<boolean>
  isExactActive: ComputedRef<boolean>
  navigate(event?: MouseEvent): Promise<NavigationFailure | void>
}

/** The props of `<router-view>`. */
export interface RouterViewProps {
  /** Which of the route's `components` to show. */
  name?: string
  /** A route to show in place of the current one. */
  route?: RouteLocationNormalized
}
