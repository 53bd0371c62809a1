/** Keeps Vue from making an object reactive when an app puts it in its state. Vue 2.6 has no such import. */
export function markRaw<T extends object>(object: T): T {
  return Object.defineProperty(object, '__v_skip', { value: true })
}
