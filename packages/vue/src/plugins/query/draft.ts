/** The writes to a router's query that are not in its URL yet. Those of one tick make one navigation. */
import type { Navigation } from '@switchyard/core/navigation/navigation'
import type { Location, Route } from '@switchyard/core/types'
import { noop } from '@switchyard/core/values'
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

function createDraft(router: Router): Draft {
  const writes = shallowRef<Writes>()
  /** Set from the first write of a tick until its end. */
  let method: Method | undefined
  const writesAt = ({ path }: Route): Writes['query'] | undefined =>
    writes.value?.path === path ? writes.value.query : undefined
  const queryOf = (route: Route): Writes['query'] => ({ ...route.query, ...writesAt(route) })

  async function send(): Promise<void> {
    const [sent, how] = [writes.value, method!]
    method = undefined
    const navigation = unref(router.navigation)
    const route = navigation?.pending ? navigation.to : unref(router.currentRoute)
    // A write must not bring back a page that has been left, nor cancel the way to another.
    if (writesAt(route)) {
      const entries = Object.entries(queryOf(route)).filter(([, raw]) => raw !== undefined)
      const to = { path: route.path, query: Object.fromEntries(entries), hash: route.hash, scroll: false }
      // The router reports an error itself.
      await Promise.resolve(router[how](to)).catch(noop)
    }
    if (writes.value === sent) writes.value = undefined
  }

  return {
    queryOf,
    write(route, key, raw, wanted): void {
      if (route.path !== unref(router.currentRoute).path) return
      writes.value = { path: route.path, query: { ...writesAt(route), [key]: raw } }
      if (!method) void Promise.resolve().then(send)
      if (method !== 'push') method = wanted
    },
  }
}
