/** The second half of a transition: pages get their instances, and run `activate` and `data`. */
import { isObject, isPromise, toArray } from '@switchyard/core/values'
import type { ShallowRef, CreateRef } from '../runtime/adapter'
import { hooksOf, inSeries, stepFor, type RunningTransition } from './hooks'

/** As much of an instance as both versions of Vue have. */
export interface Instance {
  $el?: Node
  $data: object
  $parent?: Instance | null
  $forceUpdate(): void
  $nextTick(callback: () => void): void
}

/** One visit of one component to one view. */
export interface Page {
  component: object
  /** The transition that brings the page, and the page that it brings inside this one. */
  transition: RunningTransition
  child?: Page
  /** The page that the view showed before. */
  previous?: Page
  /** Pages of one component with one key would share an instance. */
  key: number
  vm?: Instance
}

/** What the router keeps for an instance that has been a page. */
export interface InstanceState {
  /** What the view inside the instance shows. */
  child: ShallowRef<Page | undefined>
  /** Whether the instance renders nothing for now. */
  isHidden: ShallowRef<boolean>
  isLoading: ShallowRef<boolean>
  /** A copy of the previous page's DOM, shown while this one is hidden. */
  snapshot?: Element
}

export const instanceStates = new WeakMap<object, InstanceState>()

function stateOf(vm: object, shallowRef: CreateRef): InstanceState {
  if (!instanceStates.has(vm)) {
    instanceStates.set(vm, {
      child: shallowRef(undefined),
      isHidden: shallowRef(false),
      isLoading: shallowRef(false),
    })
  }
  return instanceStates.get(vm)!
}

/** What a view inside the instance shows. `root` is for the outermost view. */
export function pageWithin(
  vm: Instance | null | undefined,
  root: ShallowRef<Page | undefined>,
): Page | undefined {
  for (; vm; vm = vm.$parent) if (instanceStates.has(vm)) return instanceStates.get(vm)!.child.value
  return root.value
}

/** Sets each field, and waits for those that are promises. */
function assign(
  vm: Instance,
  data: unknown,
  transition: RunningTransition,
): Promise<unknown> | undefined {
  function set(key: string, value: unknown): void {
    if (!transition.isLatest()) return
    Object.assign(vm, { [key]: value })
    // A field that `data()` has not declared is not reactive.
    if (!(key in vm.$data)) vm.$forceUpdate()
  }
  const waits = Object.entries(isObject(data) ? data : {}).flatMap(([key, value]) =>
    isPromise(value) ? value.then((result) => set(key, result)) : (set(key, value), []),
  )
  return waits.length ? Promise.all(waits) : undefined
}

export function loadData({ component, vm, transition }: Page, done?: () => void): void {
  const { isLoading } = instanceStates.get(vm!)!
  const take = (data: unknown): Promise<unknown> | undefined => assign(vm!, data, transition)
  const steps = toArray(hooksOf(component).data).map((hook) =>
    stepFor(transition, hook, vm, { take }),
  )
  isLoading.value = steps.length > 0
  inSeries(steps, () => {
    isLoading.value = false
    done?.()
  })
}

export function reveal(state: InstanceState): void {
  state.isHidden.value = false
  state.snapshot?.remove()
  state.snapshot = undefined
}

/** Vue cannot make an instance ahead of its place in the page, so the old page is gone already. */
function showSnapshot(state: InstanceState, vm: Instance, old: Node | undefined): void {
  const { $el: place } = vm
  if (!state.isHidden.value || !(old instanceof Element) || old.isConnected || !place) return
  state.snapshot = old.cloneNode(true) as Element
  state.snapshot.setAttribute('inert', '')
  place.parentNode?.insertBefore(state.snapshot, place)
}

/** For a page's instance, before it first renders, or as it comes out of a cache. */
export function activate(page: Page, vm: Instance, shallowRef: CreateRef): void {
  if (page.vm === vm) return
  const { transition, component, previous } = page
  const { activate: hooks, waitForData } = hooksOf(component)
  const state = stateOf(vm, shallowRef)
  const old = previous?.vm && (instanceStates.get(previous.vm)!.snapshot ?? previous.vm.$el)
  Object.assign(page, { vm, previous: undefined })
  if (previous?.vm) reveal(instanceStates.get(previous.vm)!)
  // An instance that comes out of a cache has rendered already, and hiding it would wipe its content.
  state.isHidden.value = !vm.$el
  state.child.value = page.child

  const steps = toArray(hooks).map((hook) => stepFor(transition, hook, vm))
  inSeries(steps, () => {
    if (waitForData) return loadData(page, () => reveal(state))
    loadData(page)
    reveal(state)
  })
  if (state.isHidden.value) vm.$nextTick(() => showSnapshot(state, vm, old))
}
