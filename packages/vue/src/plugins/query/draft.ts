/** The writes to a router's query that are not in its URL yet. Those of one tick or event make one navigation. */
import type { Navigation } from '@switchyard/core/navigation/navigation'
import type { Location, Route } from '@switchyard/core/types'
import { isSameAddress } from '@switchyard/core/url/parts'
import { hasOwn, noop } from '@switchyard/core/values'
import { shallowRef, unref, type Ref } from 'vue'
import type { Raw } from './fields'

type Method = 'push' | 'replace'

/** What both APIs have. The modern one has it in refs. */
export interface Router extends Record<Method, (to: Location) => unknown> {
  currentRoute: Route | Ref<Route>
  navigation?: Navigation | Ref<Navigation>
}

export interface Draft {
  /** A route's query, with the writes. */
  queryOf(route: Route): Record<string, Raw>
  write(route: Route, key: string, raw: Raw, method: Method): void
}

interface Writes {
  path: string
  query: Record<string, Raw>
}

const drafts = /* @__PURE__ */ new WeakMap<Router, Draft>()

export function draftOf(router: Router): Draft {
  if (!drafts.has(router)) drafts.set(router, createDraft(router))
  return drafts.get(router)!
}

export const rawOf = (query: object, key: string): Raw =>
  hasOwn(query, key) ? (query as Record<string, Raw>)[key] : undefined

/** The same for `'a'` and `['a']`, as their URLs are. */
export const textOf = (raw: Raw): string => (raw === undefined ? '' : JSON.stringify([raw].flat()))

/** The browser runs microtasks between the listeners of a real event, and the next may write too. */
function afterEvent(run: () => unknown): void {
  void Promise.resolve().then(() =>
    typeof window !== 'undefined' && window.event ? setTimeout(run) : run(),
  )
}

function createDraft(router: Router): Draft {
  const writes = shallowRef<Writes>()
  /** Set from the first write until it is sent. */
  let method: Method | undefined
  const writesAt = ({ path }: Route): Writes['query'] | undefined =>
    writes.value && isSameAddress(writes.value.path, path) ? writes.value.query : undefined
  const queryOf = (route: Route): Writes['query'] => ({ ...route.query, ...writesAt(route) })

  /** Where the router is going, or else where it is. */
  function target(): Route {
    const navigation = unref(router.navigation)
    return navigation?.pending ? navigation.to : unref(router.currentRoute)
  }

  async function send(): Promise<void> {
    const [sent, how] = [writes.value, method!]
    method = undefined
    const route = target()
    // A write must not bring back a page that has been left, nor cancel the way to another.
    if (writesAt(route)) {
      const entries = Object.entries(queryOf(route)).filter(([, raw]) => raw !== undefined)
      const to = {
        path: route.path,
        query: Object.fromEntries(entries),
        hash: route.hash,
        scroll: false,
      }
      // The router reports an error itself.
      await Promise.resolve(router[how](to)).catch(noop)
    }
    if (writes.value === sent) writes.value = undefined
  }

  return {
    queryOf,
    write(route, key, raw, wanted): void {
      const hasValue = (at: Route): boolean => textOf(rawOf(queryOf(at), key)) === textOf(raw)
      if (!isSameAddress(route.path, unref(router.currentRoute).path)) return
      // A navigation that is under way may be about to change the value.
      if (hasValue(route) && hasValue(target())) return
      writes.value = { path: route.path, query: { ...writesAt(route), [key]: raw } }
      if (!method) afterEvent(send)
      if (method !== 'push') method = wanted
    },
  }
}
