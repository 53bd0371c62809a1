import { START_LOCATION } from '@switchyard/core/navigation/start-location'
import type { RawLocation, Route } from '@switchyard/core/types'
import { isExternal } from '@switchyard/core/url/parts'
import { noop } from '@switchyard/core/values'
import { computed, unref, type ComputedRef, type Ref } from 'vue'
import { bindingOf } from '../runtime/binding'
import { takeClick, withViewTransition } from '../runtime/link/clicks'
import { noteLink } from '../runtime/link/inspected'
import { baseOf, externalState } from '../runtime/link/link'
import type { LinkTarget } from '../runtime/link/rules'
import { modernLink } from '../runtime/link/modern-rules'
import { findPageRoute, requireRouter } from '../runtime/inject'

type MaybeRef<T> = T | Ref<T>

interface Options {
  to: MaybeRef<string | object>
  replace?: MaybeRef<boolean | undefined>
  viewTransition?: MaybeRef<boolean | undefined>
}

interface LiveLink {
  route: ComputedRef<Pick<Route, 'path' | 'fullPath' | 'hash'>>
  href: ComputedRef<string>
  isActive: ComputedRef<boolean>
  isExactActive: ComputedRef<boolean>
  navigate(event?: Event): Promise<unknown>
}

type Navigate = Record<'push' | 'replace', (to: unknown) => Promise<unknown> | undefined>

export function useLink(options: Options): LiveLink {
  const router = requireRouter('useLink()')
  const current = findPageRoute() ?? START_LOCATION
  const binding = bindingOf(router)
  const rules = binding?.api.link ?? modernLink
  const instance = binding?.adapter.currentInstance?.()
  const pinned = instance && binding!.adapter.placeOf(instance, binding!.scope).pinned
  const to = (): RawLocation => unref(options.to)

  const target = computed((): LinkTarget | undefined => {
    if (isExternal(to())) return
    const base = pinned?.value ? baseOf(to(), current, binding!.route) : current
    const resolved = rules.resolve(router, { to: to() }, { ...base })
    return { ...resolved, compared: resolved.route }
  })
  const state = (): Pick<LinkTarget, 'route' | 'href'> =>
    target.value ?? externalState(to() as string)
  // In both APIs this composable goes by records and params, not by path.
  const test = (
    name: 'isActive' | 'isExactActive',
    widen = (route: Route): Route => route,
  ): ComputedRef<boolean> =>
    computed(() => {
      const link = target.value
      return (
        !!link && modernLink[name]({ ...link, route: widen(link.route) }, current, { to: to() })
      )
    })

  const link: LiveLink = {
    // A classic route has no `href` of its own, and Vuetify looks for it there.
    route: computed(() => ({ ...state().route, href: state().href })),
    href: computed(() => state().href),
    isActive: test('isActive', rules.asParent),
    isExactActive: test('isExactActive'),
    async navigate(event?: Event): Promise<unknown> {
      if (!target.value) return externalState(to() as string).navigate(event)
      if (!takeClick(event)) return
      const method = unref(options.replace) ? 'replace' : 'push'
      // An error has gone to `onError` already.
      const done = (router as Navigate)[method](target.value.location)?.catch(noop)
      return withViewTransition(done, unref(options.viewTransition))
    },
  }
  if (__DEV__) noteLink(instance, () => link)
  return link
}
