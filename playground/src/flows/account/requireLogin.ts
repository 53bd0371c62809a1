import type { NavigationGuard } from 'vue-switchyard'
import { trace, traceOutcome } from '../../inspector/trace'
import { member } from './account'

/** Sends visitors to the login page, which brings them back once they have signed in. */
export const requireLogin: NavigationGuard = (to, _from, next) => {
  trace(to, 'beforeEnter', 'requireLogin')
  if (member.value) return next()

  traceOutcome(to, 'redirected')
  next({ name: 'login', query: { redirect: to.fullPath } })
}
