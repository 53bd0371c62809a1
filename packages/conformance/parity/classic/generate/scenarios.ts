import type { Random } from '../../support/random'
import type {
  Action,
  ComponentSpec,
  Journey,
  LinkSpec,
  Location,
  Lookups,
  Step,
  Verdict,
} from '../scenario'
import { destination, location, url } from './locations'
import { options, Table, type Target } from './table'

export function lookups(random: Random): Lookups {
  const table = new Table(random)
  return {
    options: options(random),
    routes: table.routes(),
    additions: random.list(0, 2, () => table.addition()),
    lookups: random.list(25, 25, () => ({
      ...random.maybe(0.7, () => ({ from: destination(random, table.targets) })),
      to: location(random, table.targets),
      ...random.maybe(0.1, () => ({ append: true })),
    })),
  }
}

function guard(random: Random, targets: Target[]): Verdict[] {
  function redirect(): Location {
    const to = destination(random, targets)
    return typeof to === 'object' && random.chance(0.4) ? { ...to, replace: true } : to
  }
  return random.list(1, 8, () => ({
    ...random.weighted<Verdict>(
      [16, () => ({ act: random.pick(['pass', 'pass', 'true', 'callback'] as const) })],
      [3, () => ({ act: random.pick(['abort', 'abort', 'error', 'throw'] as const) })],
      [2, () => ({ act: 'redirect', to: redirect() })],
    ),
    ...random.maybe(0.3, () => ({ when: random.pick(['soon', 'late', 'late'] as const) })),
  }))
}

function behaviour(random: Random, targets: Target[]): Partial<ComponentSpec> {
  return {
    ...random.maybe(0.25, () => ({
      lazy: random.pick(['promise', 'module', 'callback', 'late', 'fails once'] as const),
    })),
    ...random.maybe(0.15, () => ({ inherits: random.pick(['mixins', 'extends'] as const) })),
    ...random.maybe(0.35, () => ({ beforeRouteEnter: guard(random, targets) })),
    ...random.maybe(0.5, () => ({ beforeRouteUpdate: guard(random, targets) })),
    ...random.maybe(0.35, () => ({ beforeRouteLeave: guard(random, targets) })),
  }
}

function link(random: Random, to: Location): LinkSpec {
  return {
    to,
    ...random.maybe(0.2, () => ({ exact: true })),
    ...random.maybe(0.15, () => ({ exactPath: true })),
    ...random.maybe(0.1, () => ({ append: true })),
    ...random.maybe(0.2, () => ({ replace: true })),
    ...random.maybe(0.1, () => ({ activeClass: 'lit' })),
    ...random.maybe(0.1, () => ({ exactActiveClass: 'spot' })),
    ...random.maybe(0.1, () => ({ ariaCurrentValue: 'step' })),
  }
}

export function journey(random: Random): Journey {
  const table = new Table(random)
  const routes = table.routes()
  const { targets } = table
  // Places that come up again and again make duplicates and active links.
  const haunts = random.list(4, 4, () => location(random, targets))
  const place = (): Location =>
    random.chance(0.4) ? random.pick(haunts) : location(random, targets)

  const links = random.list(2, 5, () => link(random, place()))
  const start = url(random, targets)
  const [beforeEach, beforeResolve] = [2, 1].map((most) =>
    random.list(0, most, () => guard(random, targets)),
  )
  const steps = random.list(6, 14, (): Step => ({
    ...random.weighted<Action>(
      [
        12,
        () => ({
          act: random.pick(['push', 'push', 'push', 'replace'] as const),
          to: place(),
          ...random.maybe(0.4, () => ({ callbacks: true })),
        }),
      ],
      [4, () => ({ act: 'go', delta: random.pick([-1, -1, -1, -2, 1, 1, 2]) })],
      [3, () => ({ act: 'click', link: random.int(0, links.length - 1) })],
      [1, () => ({ act: 'add', ...table.addition() })],
    ),
    ...random.maybe(0.25, () => ({ hurried: true })),
  }))

  for (const { route } of table.declared) {
    if (random.chance(0.3)) route.beforeEnter = guard(random, targets)
    Object.assign(route.component, behaviour(random, targets))
    if (route.side) Object.assign(route.side, behaviour(random, targets))
  }
  const settings = options(random)
  const calmStart = random.chance(0.8)
  if (calmStart && settings.mode === 'abstract') steps.unshift({ act: 'push', to: start })
  return { options: settings, routes, beforeEach, beforeResolve, links, start, calmStart, steps }
}
