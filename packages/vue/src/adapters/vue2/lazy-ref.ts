import type { ShallowRef } from '../../runtime/adapter'
import { installedVue } from './install'
import { makeReactive } from './internals'

/**
 * A shallow ref that needs no import from `vue`. A router may be made before `Vue.use`, so the ref turns
 * reactive at its first use after that.
 */
export function lazyRef<T>(value: T): ShallowRef<T> {
  const box = { value }
  let isReactive = false

  function open(): ShallowRef<T> {
    if (!isReactive && installedVue) {
      isReactive = true
      makeReactive(installedVue, box)
    }
    return box
  }

  return {
    get value(): T {
      return open().value
    },
    set value(next: T) {
      open().value = next
    },
  }
}
