import type { Adapter, CreateCell } from '../../runtime/adapter'
import { install, installedVue } from './install'

export function createVue2Adapter(
  cell: CreateCell,
  provisionsOf?: Adapter['provisionsOf'],
): Adapter {
  return {
    cell,
    provisionsOf,
    install: install as Adapter['install'],
    nextTick: (callback) => (installedVue ? installedVue.nextTick(callback) : callback()),
    globalMixins: () => [installedVue?.options],
  }
}
