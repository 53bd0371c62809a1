import { ref, watch, type Ref } from 'vue'

/** A ref that survives a reload of this tab. Replace its value to save it. */
export function stored<T>(key: string, initial: T): Ref<T> {
  const state = ref(initial) as Ref<T>
  try {
    const saved = sessionStorage.getItem(key)
    if (saved) state.value = JSON.parse(saved)
    watch(state, (value) => sessionStorage.setItem(key, JSON.stringify(value)))
  } catch {
    // Storage is blocked, so the value lasts until the next reload.
  }
  return state
}
