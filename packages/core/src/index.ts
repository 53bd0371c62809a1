/** `vue-switchyard/core`: the parts of the router that need no Vue. */
export { createWebHashHistory } from './history/hash'
export { createMemoryHistory } from './history/memory'
export type { HistoryState, RouterHistory } from './history/types'
export { createWebHistory } from './history/web'
