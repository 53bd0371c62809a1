/* eslint-disable @typescript-eslint/no-unsafe-function-type -- see `load` */

/** The fields of a route that the `loaders` plugin reads. */
export interface RouteData {
  /**
   * The route's loaders, or a function that returns them. Use the function when a loader names a
   * registered route: the compiler does not look into it, so neither type depends on the other.
   */
  load?: readonly Function[] | Function
  /** A component that stands in for the page while its data is slow to load. */
  pending?: object
  /** A component that stands in for a page that failed to load. It gets `error` and `retry`. */
  error?: object
}
