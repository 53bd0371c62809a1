import type { Adapter, CreateRef } from '../../runtime/adapter'
import { install, installedVue } from './install'

export function createVue2Adapter(
  shallowRef: CreateRef,
  provisionsOf?: Adapter['provisionsOf'],
): Adapter {
  return {
    shallowRef,
    provisionsOf,
    install: install as Adapter['install'],
    nextTick: (callback) => (installedVue ? installedVue.nextTick(callback) : callback()),
    globalMixins: () => [installedVue?.options],
  }
}
