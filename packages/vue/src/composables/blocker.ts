/** Holds a navigation until the app has asked whether its unsaved changes may go. */
import { routerError } from '@switchyard/core/diagnostics/report'
import type { Reply } from '@switchyard/core/navigation/dialect'
import type { NavigationState } from '@switchyard/core/navigation/navigation'
import { holds, isSameRecord } from '@switchyard/core/navigation/phases'
import type { RouterCore } from '@switchyard/core/navigation/router-core'
import type { Route, RouteRecord } from '@switchyard/core/types'
import { isSameAddress } from '@switchyard/core/url/parts'
import { computed, isRef, shallowRef, watch } from 'vue'
import { onActivated, onDeactivated, onMounted, onScopeDispose } from 'vue'
import { bindingOf } from '../runtime/binding'
import { requireRouter } from '../runtime/inject'
import type { Blocker, Condition } from '../types/blocker'
import { usePageRecord } from './page-record'

/** Whether a navigation takes a record's page away, or gives it other params. */
function leaves(core: RouterCore, { to, behind }: NavigationState, record?: RouteRecord): boolean {
  const showsPage = (route?: Route): unknown => route && (!record || holds(route, record))
  const now = [core.behind?.route, core.route].find(showsPage)
  const next = [behind?.route, to].find(showsPage)
  if (!now || !next) return !!now
  if (!record) return !isSameAddress(now.path, next.path)
  // The params of a route further down are not a layout's concern.
  const own = record.path.match(/:\w+/g)?.map((param) => param.slice(1)) ?? []
  const isLeaf = isSameRecord(now.matched[now.matched.length - 1], record)
  const differs = (key: string): boolean => `${now.params[key]}` !== `${next.params[key]}`
  return [...own, ...(isLeaf ? Object.keys(now.params) : [])].some(differs)
}

export function useBlocker(when: Condition): Blocker<unknown> {
  if (!isRef(when) && typeof when !== 'function') {
    throw routerError('BAD_ARGUMENT', 'useBlocker()', 'a ref or a getter')
  }
  const core = bindingOf(requireRouter('useBlocker()'))?.core
  const record = usePageRecord()
  const isActive = shallowRef(false)
  const shouldBlock = (): boolean => isActive.value && !!(isRef(when) ? when.value : when())
  const question = shallowRef<{ navigation: NavigationState; reply: Reply }>()
  /** It lasts through the redirects of the navigation that it was given for. */
  let hasConsent = false

  function answer(mayLeave: boolean): void {
    const asked = question.value
    if (!asked) return
    question.value = undefined
    hasConsent = mayLeave && asked.navigation.pending
    asked.reply.answer(mayLeave)
  }

  function ask(navigation: NavigationState, reply: Reply): void {
    const mustAsk = navigation.pending && !navigation.isRematch && !hasConsent && shouldBlock()
    if (mustAsk && leaves(core!, navigation, record())) question.value = { navigation, reply }
    else reply.answer()
  }

  function onEnd(navigation: NavigationState): void {
    // An overtaken navigation has to go on to learn that it is cancelled, and to tell its caller.
    if (question.value?.navigation === navigation) answer(true)
    hasConsent &&= navigation.status === 'redirected'
  }

  function onBeforeUnload(event: BeforeUnloadEvent): void {
    // A guard may send the browser to another site, once the person has agreed to leave.
    if (hasConsent) return
    event.preventDefault()
    // For browsers from before 2023.
    event.returnValue = true
  }

  const removers: (() => void)[] = []
  onMounted(() => {
    isActive.value = true
    if (!core) return
    removers.push(
      core.hooks.pluginSteps.add({ point: 'start', run: ask }),
      core.hooks.end.add(onEnd),
    )
    if (__DEV__) core.hooks.pluginSteps.list.slice(-1)[0].owner = 'useBlocker'
  })
  function deactivate(): void {
    isActive.value = false
    // With the page gone, nobody could answer and nothing is left to lose.
    answer(true)
  }
  onActivated(() => (isActive.value = true))
  onDeactivated(deactivate)
  onScopeDispose(() => {
    deactivate()
    for (const remove of removers) remove()
  })

  // A listener that is always there can keep the page out of the back/forward cache.
  watch(
    shouldBlock,
    (listens, _, onCleanup) => {
      if (!listens) return
      addEventListener('beforeunload', onBeforeUnload)
      onCleanup(() => removeEventListener('beforeunload', onBeforeUnload))
    },
    { flush: 'sync' },
  )

  return {
    blocked: computed(() => question.value?.navigation.to),
    proceed: () => answer(true),
    stay: () => answer(false),
  }
}
