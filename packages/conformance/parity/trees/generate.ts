import type { Random } from '../support/random'
import { type Page, type Part, PATHS, type Scenario, type Step, type Wrapper } from './scenario'

export interface Features {
  /** Suspense, async `setup` and Teleport. */
  vue3: boolean
  /** `meta.keepAlive` policies. */
  pageCache?: boolean
}

const EVERYWHERE: Wrapper[] = [
  ...(['keep-alive', 'keep-alive', 'keep-alive', 'keep-alive', 'keep-alive max'] as const),
  ...(['own-keep-alive', 'own-keep-alive', 'transition', 'out-in', 'own-transition'] as const),
  ...(['div', 'if a', 'if b', 'if-else', 'key by path', 'key by flag', 'component'] as const),
  ...(['own-box', 'own-slot', 'own-scoped-slot', 'own-functional', 'own-async'] as const),
]
const SUSPENSES: Wrapper[] = ['suspense', 'suspense', 'suspense fallback', 'own-suspense']

/** The nestings that guides recommend, which chance alone would seldom give. */
const RECIPES: Wrapper[][] = [
  ['keep-alive'],
  ['keep-alive', 'key by path'],
  ['out-in', 'keep-alive'],
  ['transition', 'keep-alive'],
  ['keep-alive', 'suspense'],
  ['out-in', 'keep-alive', 'suspense'],
]

export function generate(random: Random, { vue3, pageCache }: Features): Scenario {
  const waitsInSetup = vue3 && random.chance(0.4)
  const bare = [...'PQY'].filter(() => random.chance(0.12))
  const pool = [...EVERYWHERE]
  if (vue3) pool.push(...SUSPENSES)
  // Vue leaves a cached page's teleported content on screen, and the oracle caches fewer pages.
  if (vue3 && !pageCache) pool.push('teleport')

  function wrappers(page: string, most: number): Wrapper[] {
    // An async `setup` needs a Suspense above it, which only the root's views are sure to have.
    const choices = waitsInSetup && page !== 'root' ? [...pool, 'own-async-setup' as const] : pool
    // Teleported content counts only while its page's label shows, and a bare page has none.
    const fits = (wrapper: Wrapper): boolean => wrapper !== 'teleport' || !bare.includes(page)
    return random.list(0, most, () => random.pick(choices)).filter(fits)
  }

  function aroundPage(page: string): Wrapper[] {
    if (random.chance(0.6)) return wrappers(page, 3)
    return random.pick(RECIPES).filter((wrapper) => pool.includes(wrapper))
  }

  function view(page: string, name?: 'side'): Part {
    const slot = random.chance(0.5) ? aroundPage(page).filter((w) => w !== 'component') : undefined
    const around = slot ? wrappers(page, 2) : aroundPage(page)
    if (waitsInSetup && page === 'root' && ![...around, ...(slot ?? [])].includes('suspense')) {
      const list = slot ?? around
      list.splice(random.int(0, list.length), 0, 'suspense')
    }
    const handsOver = slot && random.maybe(0.15, () => ({ handsOver: true }))
    return { around, view: { ...(name && { name }), ...(slot && { slot }), ...handsOver } }
  }

  function page(name: string, isLayout = false): Page {
    const near = PATHS.filter((path) => path.startsWith(name === 'Q' ? '/q/' : '/p/'))
    let parts: Part[] = isLayout ? [view(name)] : []
    if (isLayout && random.chance(0.3)) parts.push(view(name, 'side'))
    if (random.chance(isLayout ? 0.8 : 0.3)) {
      parts.push({ around: wrappers(name, 2), link: random.pick(isLayout ? near : PATHS) })
    }
    // Reading `$route` renders the page again on each navigation, which would hide a stuck view.
    if (random.chance(0.2)) parts.push({ around: wrappers(name, 1) })
    if (parts.length && random.chance(0.25)) parts = [{ around: wrappers(name, 2), parts }]
    if (name === 'root') return { parts }

    const kinds = ['functional', 'lazy', 'async'] as const
    return {
      parts,
      ...random.maybe(0.2, () => ({ kind: random.pick(kinds) })),
      ...random.maybe(waitsInSetup ? 0.3 : 0, () => ({ kind: 'async setup' as const })),
      ...(bare.includes(name) && { bare: true }),
      ...random.maybe(pageCache ? 0.8 : 0, () => ({
        keepAlive: random.pick([true, true, 'params', 'history'] as const),
      })),
    }
  }

  const pages = Object.fromEntries([
    ...['root', ...'PQY'].map((name) => [name, page(name, true)]),
    ...[...'ABSTUXZMN'].map((name) => [name, page(name)]),
  ])

  const start = random.pick(PATHS)
  let last = start
  const sibling = (): string =>
    random.pick(PATHS.filter((path) => path.slice(0, 2) === last.slice(0, 2)))
  const step = (): Step => ({
    ...random.weighted<Step>(
      [4, () => ({ push: (last = random.pick(PATHS)) })],
      [3, () => ({ push: (last = sibling()) })],
      [1, () => ({ push: `${last}?n=${random.int(1, 2)}` })],
      [2, () => ({ back: true })],
      [2, () => ({ toggle: random.pick(['a', 'b', 'c'] as const) })],
    ),
    ...random.maybe(0.2, () => ({ hold: true })),
  })
  return { pages, start, steps: [...random.list(8, 14, step), {}] }
}
