/** In 0.7, caching and transitions are attributes of `<router-view>`. */
import type { LegacyBinding } from './binding'
import type { Page } from './pages'

export interface ViewProps {
  keepAlive?: boolean
  transition?: string
  transitionMode?: string
}

export const viewProps = { keepAlive: Boolean, transition: String, transitionMode: String }

interface Wrappers {
  isKept: boolean
  /** The page's key. A cache goes by component alone. */
  key: number | undefined
  /** The props of the `<transition>`, if there is to be one. */
  transition: Record<string, unknown> | undefined
}

export function wrappersOf(
  props: ViewProps,
  page: Page | undefined,
  { router }: LegacyBinding,
): Wrappers {
  const { keepAlive: isKept = false, transition: name, transitionMode: mode } = props
  const appear = router.options.transitionOnLoad
  return {
    isKept,
    key: isKept ? undefined : page?.key,
    transition: name ? { name, mode, appear } : undefined,
  }
}
