/** A page has one router, so bundlers for the browser take this file in place of `shared-table`. */
export { fillTable as fillSharedTable } from './table'
