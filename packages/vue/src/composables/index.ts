/**
 * The composables. They serve both APIs, on Vue 2.7 and 3, so their types here are only what the two
 * have in common. Each entry that exports them narrows those.
 */
import { findPageRoute, findRouter, optional } from '../runtime/inject'
import { addPageGuard, type AnyGuard } from './guards'

export { useLink } from './link'

export function useRouter(): unknown {
  return optional('useRouter()', findRouter())
}

export function useRoute(): unknown {
  return optional('useRoute()', findPageRoute())
}

export function onBeforeRouteLeave(guard: AnyGuard): () => void {
  return addPageGuard('leaveGuards', guard)
}

export function onBeforeRouteUpdate(guard: AnyGuard): () => void {
  return addPageGuard('updateGuards', guard)
}

export { useBlocker } from './blocker'
