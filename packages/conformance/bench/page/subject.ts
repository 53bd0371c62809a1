/** What the workloads need of an API and its Vue. `vue-router` is ours or theirs, by an alias. */
export interface Subject {
  createRouter(routes: object[]): any
  /** The route that `router.resolve` gives. */
  resolve(router: any, to: unknown): { name?: unknown; query: object }
  mount(app: object, router: any, parent: Element): () => void
  nextTick(): Promise<unknown>
}
