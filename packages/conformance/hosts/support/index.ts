export { test } from '../../browser/harness/test'
export { copyHost, emptyHost, installHost, switchRouter, type Host } from './host'
export type { Server } from './shell'
