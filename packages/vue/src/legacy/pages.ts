/** The second half of a transition: pages get their instances, and run `activate` and `data`. */
import { isObject, isPromise, toArray } from '@switchyard/core/values'
import type { ShallowRef, CreateRef } from '../runtime/adapter'
import { hooksOf, inSeries, stepFor, type Course } from './hooks'

/** As much of an instance as both versions of Vue have. */
export interface Instance {
  [key: string]: unknown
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
  course: Course
  child?: Page
  /** The page that the view showed before. */
  previous?: Page
  /** Pages of one component with one key would share an instance. */
  key: number
  vm?: Instance
}

/** What the router keeps for an instance that has been a page. */
export interface Seat {
  /** What the view inside the instance shows. */
  child: ShallowRef<Page | undefined>
  /** Whether the instance renders nothing for now. */
  isHeld: ShallowRef<boolean>
  isLoading: ShallowRef<boolean>
  /** A picture of the previous page, which stands in meanwhile. */
  still?: Element
}

export const seats = new WeakMap<object, Seat>()

function seatOf(vm: object, shallowRef: CreateRef): Seat {
  if (!seats.has(vm)) {
    seats.set(vm, {
      child: shallowRef(undefined),
      isHeld: shallowRef(false),
      isLoading: shallowRef(false),
    })
  }
  return seats.get(vm)!
}

/** What a view inside the instance shows. `root` is for the outermost view. */
export function pageWithin(
  vm: Instance | null | undefined,
  root: ShallowRef<Page | undefined>,
): Page | undefined {
  for (; vm; vm = vm.$parent) if (seats.has(vm)) return seats.get(vm)!.child.value
  return root.value
}

/** Sets each field, and waits for those that are promises. */
function assign(vm: Instance, data: unknown, course: Course): Promise<unknown> | undefined {
  function set(key: string, value: unknown): void {
    if (!course.isLatest()) return
    vm[key] = value
    // A field that `data()` has not declared is not reactive.
    if (!(key in vm.$data)) vm.$forceUpdate()
  }
  const waits = Object.entries(isObject(data) ? data : {}).flatMap(([key, value]) =>
    isPromise(value) ? value.then((result) => set(key, result)) : (set(key, value), []),
  )
  return waits.length ? Promise.all(waits) : undefined
}

export function loadData({ component, vm, course }: Page, done?: () => void): void {
  const { isLoading } = seats.get(vm!)!
  const take = (data: unknown): Promise<unknown> | undefined => assign(vm!, data, course)
  const steps = toArray(hooksOf(component).data).map((hook) => stepFor(course, hook, vm, { take }))
  isLoading.value = steps.length > 0
  inSeries(steps, () => {
    isLoading.value = false
    done?.()
  })
}

export function release(seat: Seat): void {
  seat.isHeld.value = false
  seat.still?.remove()
  seat.still = undefined
}

/** Vue cannot make an instance ahead of its place in the page, so the old page is gone already. */
function showStill(seat: Seat, vm: Instance, old: Node | undefined): void {
  const { $el: place } = vm
  if (!seat.isHeld.value || !(old instanceof Element) || old.isConnected || !place) return
  seat.still = old.cloneNode(true) as Element
  seat.still.setAttribute('inert', '')
  place.parentNode?.insertBefore(seat.still, place)
}

/** For a page's instance, before it first renders, or as it comes out of a cache. */
export function activate(page: Page, vm: Instance, shallowRef: CreateRef): void {
  if (page.vm === vm) return
  const { course, component, previous } = page
  const { activate: hooks, waitForData } = hooksOf(component)
  const seat = seatOf(vm, shallowRef)
  const old = previous?.vm && (seats.get(previous.vm)!.still ?? previous.vm.$el)
  Object.assign(page, { vm, previous: undefined })
  if (previous?.vm) release(seats.get(previous.vm)!)
  // An instance that comes out of a cache is on show already, and holding it would wipe its content.
  seat.isHeld.value = !vm.$el
  seat.child.value = page.child

  const steps = toArray(hooks).map((hook) => stepFor(course, hook, vm))
  inSeries(steps, () => {
    if (waitForData) return loadData(page, () => release(seat))
    loadData(page)
    release(seat)
  })
  if (seat.isHeld.value) vm.$nextTick(() => showStill(seat, vm, old))
}
