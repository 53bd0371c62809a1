import { routerError, warn } from '@switchyard/core/diagnostics/report'
import { isRef, onScopeDispose, watch, type Ref } from 'vue'
import { useRouter } from '../../composables'
import { usePageRecord } from '../../composables/page-record'
import { pageRouteFor } from '../../composables/page-route'
import { findPlugin } from '../shared/find-plugin'
import type { Internals, PageClaim } from '.'

type Title = string | number | null | undefined

/** Gives the `pageTitle` plugin this page's title, while it is active. With none, `meta.title` counts. */
export function usePageTitle(title: (() => Title) | Readonly<Ref<Title>>): void {
  if (!isRef(title) && typeof title !== 'function') {
    throw routerError('BAD_ARGUMENT', 'usePageTitle()', 'a getter or a ref')
  }
  const route = pageRouteFor('usePageTitle()')
  const plugin = findPlugin<Partial<Internals>>(useRouter(), 'pageTitle')
  if (__DEV__ && !plugin) warn('MISSING_PLUGIN', 'usePageTitle()', 'pageTitle')
  // On the server the plugin does not run.
  if (!plugin?.claims) return
  const { claims, update } = plugin as Internals
  const record = usePageRecord()
  const claim = {} as PageClaim
  claims.add(claim)
  watch(
    [route, title, record],
    ([route, title, record]) => {
      Object.assign(claim, { route, title, record })
      update()
    },
    { immediate: true },
  )
  onScopeDispose(() => {
    claims.delete(claim)
    if (claim.title) update()
  })
}
