import type { RouteLocationNormalized, RouteLocationRaw } from 'vue-switchyard'
import { trace } from '../../inspector/trace'
import { member } from './account'

/** Sends visitors to the login page, which brings them back once they have signed in. */
export function requireLogin(to: RouteLocationNormalized): RouteLocationRaw | undefined {
  trace(to, 'beforeEnter', 'requireLogin')
  if (!member.value) return { name: 'login', query: { redirect: to.fullPath } }
}
