/** A list of callbacks. */
export interface Hooks<T> {
  /** Replaced, never changed in place, so a hook may remove itself while the list is walked. */
  list: readonly T[]
  /** Returns a function that takes the hook out again. */
  add(hook: T): () => void
}

export function createHooks<T>(): Hooks<T> {
  const hooks: Hooks<T> = {
    list: [],
    add(hook: T): () => void {
      hooks.list = [...hooks.list, hook]
      return (): void => {
        const index = hooks.list.indexOf(hook)
        hooks.list = hooks.list.filter((_, at) => at !== index)
      }
    },
  }
  return hooks
}
