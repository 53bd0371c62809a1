/** The links of each component, for Vue DevTools. Call `noteLink` only in builds that have those. */

type MaybeRef<T> = T | { readonly value: T }

/** The state of a `<router-link>`, or the refs that `useLink` gives. */
export interface InspectedLink {
  href: MaybeRef<string>
  route: MaybeRef<object>
  isActive: MaybeRef<boolean>
  isExactActive: MaybeRef<boolean>
}

/** Gives nothing for a link whose target could not be resolved. */
type ReadLink = () => InspectedLink | undefined

export const inspectedLinks = /* @__PURE__ */ new WeakMap<object, ReadLink[]>()

export function noteLink(instance: object | null | undefined, read: ReadLink): void {
  if (instance) inspectedLinks.set(instance, [...(inspectedLinks.get(instance) ?? []), read])
}
