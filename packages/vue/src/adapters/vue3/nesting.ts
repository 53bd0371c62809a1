/** Works out a view's place among the views around it, and provides it to those inside. */
import type { Route } from '@switchyard/core/types'
import { computed, inject, provide, unref, type InjectionKey, type Ref } from 'vue'
import type { ShallowRef } from '../../runtime/adapter'
import {
  matchedRouteKey,
  ownRecordKey,
  routeLocationKey,
  routerViewLocationKey,
  viewDepthKey,
} from '../../runtime/keys'
import { liveRouteOf } from '../../runtime/provisions'
import { levelAt, recordAt } from '../../runtime/view/page'

/** What a view tells those inside it. */
export interface OuterView {
  level: number
  /** The route that the view shows in place of the router's, if it was given one. */
  pinned: ShallowRef<Route | undefined>
  /** What it provides under the public keys. Anything else found under them is the app's own. */
  location: ShallowRef<Route>
  depth: ShallowRef<number>
}

export const outerViewKey: InjectionKey<OuterView> = /* @__PURE__ */ Symbol()

/** For `setup`. `current` is the router's route, and `given` reads the view's `route` prop. */
export function nest(current: ShallowRef<Route>, given: () => Route | undefined): OuterView {
  const outer = inject(outerViewKey, null)
  const outerLocation = inject<ShallowRef<Route>>(routerViewLocationKey, current)
  const outerDepth = inject<number | Ref<number>>(viewDepthKey, 0)
  const isOwnLocation = outerLocation === (outer?.location ?? current)

  const pinned = computed(
    () => given() ?? (isOwnLocation ? outer?.pinned.value : outerLocation.value),
  )
  const location = computed(() => pinned.value ?? current.value)
  const level =
    outerDepth === outer?.depth ? outer.level + 1 : levelAt(outerLocation.value, unref(outerDepth))
  const record = computed(() => recordAt(location.value, level))
  const depth = computed(() => {
    const { matched } = location.value
    return matched.indexOf(record.value!) + 1 || Math.max(matched.length, level) + 1
  })

  const view: OuterView = { level, pinned, location, depth }
  provide(outerViewKey, view)
  provide(routerViewLocationKey, location)
  provide(routeLocationKey, liveRouteOf(location))
  provide(matchedRouteKey, record)
  provide(ownRecordKey, record)
  provide(viewDepthKey, depth)
  return view
}
