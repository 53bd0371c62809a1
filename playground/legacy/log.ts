import { ref } from 'vue'
import type { RouteHooks } from 'vue-switchyard/legacy'

/** The hooks of the latest transition, in the order in which they ran. */
export const log = ref<{ hook: string; owner: string }[]>([])

export function note(hook: string, owner: string): void {
  log.value = [...(hook === 'beforeEach' ? [] : log.value), { hook, owner }]
}

/** All six component hooks, each of which notes that it ran and lets the transition through. */
export function noted(owner: string): RouteHooks {
  const names = ['canReuse', 'canDeactivate', 'canActivate', 'deactivate', 'activate', 'data']
  return Object.fromEntries(names.map((name) => [name, () => (note(name, owner), true)]))
}
