import type { Cell } from '../../runtime/adapter'
import { installedVue } from './install'
import { makeReactive } from './internals'

/**
 * A cell that needs no import from `vue`. A router may be made before `Vue.use`, so the cell turns
 * reactive at its first use after that.
 */
export function lateCell<T>(value: T): Cell<T> {
  const box = { value }
  let isReactive = false

  function open(): Cell<T> {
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
