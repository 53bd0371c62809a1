import type { RouterPlugin } from '../../types/plugin'

/** The plugins of a router, for a composable that needs one or a plugin that works with others. */
export function pluginsOf<Plugin = RouterPlugin>(router: unknown): Plugin[] {
  return (router as { options?: { plugins?: Plugin[] } } | undefined)?.options?.plugins ?? []
}

export function findPlugin<Plugin>(router: unknown, name: string): Plugin | undefined {
  return pluginsOf<Plugin & RouterPlugin>(router).find((plugin) => plugin.name === name)
}
