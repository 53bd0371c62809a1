import { stored } from './stored'

export type Mode = 'hash' | 'history'

/** The mode that `VITE_ROUTER_MODE` fixed when the app was built, if any. */
export const fixedMode: Mode | undefined = import.meta.env.VITE_ROUTER_MODE || undefined

/** Unless it is fixed, the URL picks the mode: `/#/cart` starts in hash mode, `/cart` in history. */
export const mode: Mode = fixedMode ?? (location.hash.startsWith('#/') ? 'hash' : 'history')

/** Whether the browser animates page changes, in place of `<transition>`. Read at the start. */
export const hasViewTransitions = stored('view-transitions', false)

/** The URL that shows a page in the given mode. */
export function urlInMode(target: Mode, fullPath: string): string {
  return import.meta.env.BASE_URL + (target === 'hash' ? `#${fullPath}` : fullPath.slice(1))
}
