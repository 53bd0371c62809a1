import { setTimeout } from 'node:timers/promises'
import { afterEach, vi } from 'vitest'
import type { Options, Pair } from './pairs'

export const address = (): string => location.href.slice(location.origin.length)

/** jsdom travels through its history on timers of no length, and an undo is a second journey. */
export async function settle(): Promise<void> {
  for (let turn = 0; turn < 8; turn++) await setTimeout()
}

export const page = (text: string) => ({ template: `<p>${text}</p>` })
export const routesFor = (...names: string[]) =>
  names.map((name) => ({ path: `/${name}`, component: page(name) }))

/** Mounts an app in a tab that has just opened `url`. In memory, `url` is the first location. */
export async function open(pair: Pair, url: string, options: Options, state: unknown = null) {
  const isInMemory = (options.mode ?? 'abstract') === 'abstract'
  history.pushState(state, '', isInMemory ? '/' : location.origin + url)
  const router = pair.createRouter(options)
  const errors: any[] = []
  router.onError((error: unknown) => errors.push(error))
  if (isInMemory) await router.push(url)
  const { element, unmount } = pair.mount(router)
  await settle()

  /** Gives the failure or the error, if there is one. */
  const travel = (method: string) => async (to: unknown) => {
    const result = await router[method](to).catch((reason: unknown) => reason)
    await settle()
    return result?.message ? result : undefined
  }
  return {
    router,
    errors,
    unmount,
    push: travel('push'),
    replace: travel('replace'),
    go: (delta: number) => (router.go(delta), settle()),
    route: () => pair.routeOf(router),
    text: () => element.textContent,
  }
}

afterEach(() => {
  vi.useRealTimers()
  vi.restoreAllMocks()
  document.querySelector('base')?.remove()
})
