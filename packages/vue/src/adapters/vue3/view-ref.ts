import { warnOfDifference, type CompatOptions } from '@switchyard/core/diagnostics/compat'
import type { SetupContext } from 'vue'
import type { PageRenderer } from './pages'

/**
 * Of what an instance has by itself, these say something else for a view than for its page.
 * So does `$options`, but @vue/test-utils reads that of every component that it wraps.
 */
const DIFFERING_FIELDS = ['$props', '$attrs', '$slots', '$parent', '$refs']

/** Makes a `ref` on the view answer for its page, as on Vue 2. With `strictCompat` it stays the view. */
export function exposePage(
  expose: SetupContext['expose'],
  pages: PageRenderer,
  options: CompatOptions = {},
): void {
  if (options.strictCompat) return
  const has = (key: PropertyKey): boolean => !!pages.instance && key in pages.instance
  function get(own: object, key: string): unknown {
    if (!has(key)) return Reflect.get(own, key)
    if (__DEV__ && DIFFERING_FIELDS.includes(key)) warnOfDifference(options, 'viewRef', key)
    return pages.instance![key]
  }
  expose(
    new Proxy(
      {},
      {
        get,
        has: (_, key) => has(key),
        set: (own, key, value) => Reflect.set(pages.instance ?? own, key, value),
      },
    ),
  )
}
