/** The composables that belong to a plugin or need none, which the main entry and `/composables` have in common. */
export { defineLoader } from '../plugins/loaders/define-loader'
export { defineQuery } from '../plugins/query'
export type { Loader, LoaderArguments, LoaderOptions, LoaderResult } from '../types/define-loader'
export type { QueryOptions, UseQuery } from '../types/query'
export { usePageTitle } from '../plugins/page-title/use-page-title'
