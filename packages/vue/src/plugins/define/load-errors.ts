/** Lets a navigation go on without a lazy component that failed to load. */
import type { RouterHooks } from '@switchyard/core/navigation/events'
import type { PluginContext } from '../../types/plugin'

export function onLoadError(
  hooks: RouterHooks,
  hook: Parameters<PluginContext['onLoadError']>[0],
): void {
  const earlier = hooks.toleratesLoadError
  const unloaded = (hooks.unloaded ??= new WeakMap())
  hooks.toleratesLoadError = (navigation, record, error): boolean => {
    if (!navigation.pending) return false
    if (!earlier?.(navigation, record, error) && !hook(navigation, record, error)) return false
    navigation.error = error
    unloaded.set(navigation.to, [...(unloaded.get(navigation.to) ?? []), record])
    return true
  }
}
