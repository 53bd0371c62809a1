/* eslint-disable @typescript-eslint/no-explicit-any -- an app without the plugin may have route fields of its own by these names, of any type */

/** The fields of a route that the `loaders` plugin reads. */
export interface RouteData {
  /**
   * The route's loaders, or a function that returns them. Use the function when a loader names a
   * registered route: the compiler does not look into it, so neither type depends on the other.
   */
  load?: any
  /** A component that stands in for the page while its data is slow to load. */
  pending?: any
  /** A component that stands in for a page that failed to load. It gets `error` and `retry`. */
  error?: any
}
