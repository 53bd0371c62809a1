import type { Cell } from '../adapter'
import { installedVue } from './install'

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
      installedVue.util.defineReactive(box, 'value', box.value, null, true)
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
