import type { ComputedRef, Ref } from 'vue'

/** A ref or a getter that says whether there is something to lose. */
export type Condition = Readonly<Ref<unknown>> | (() => unknown)

/** What `useBlocker` gives. */
export interface Blocker<Route> {
  /** Where the navigation that waits for an answer leads. */
  readonly blocked: ComputedRef<Route | undefined>
  /** Lets it go on. */
  proceed(): void
  /** Refuses it. */
  stay(): void
}
