import type { Adapter, CreateRef } from '../../runtime/adapter'
import { install, installedVue } from './install'
import { outerPageOf } from './pages'
import { scopeOf } from './scopes'
import type { Instance, VNode } from './types'

/** A functional page gives nodes of its own, which may have no hooks, or be several. */
function whenRendered(node: VNode, callback: () => void): VNode {
  const hook = node.componentOptions && node.data!.hook
  if (!hook) installedVue!.nextTick(callback)
  else {
    for (const name of ['insert', 'postpatch']) {
      const before = hook[name]
      hook[name] = (...nodes): void => (before?.(...nodes), callback())
    }
  }
  return node
}

/** What only Vue 2.7 has. */
type Composition = Pick<Adapter, 'provisionsOf' | 'currentInstance'>

export function createVue2Adapter(shallowRef: CreateRef, composition?: Composition): Adapter {
  return {
    ...composition,
    shallowRef,
    install: install as Adapter['install'],
    nextTick: (callback) => (installedVue ? installedVue.nextTick(callback) : callback()),
    whenRendered: whenRendered as Adapter['whenRendered'],
    globalMixins: () => [installedVue?.options],
    placeOf: (vm: Instance, root) => ({
      scope: scopeOf(vm) ?? root,
      pinned: outerPageOf(vm)?.pinned,
    }),
    currentRecord() {
      const vm = composition?.currentInstance!() as Instance | undefined
      return vm && outerPageOf(vm)?.record
    },
  }
}
