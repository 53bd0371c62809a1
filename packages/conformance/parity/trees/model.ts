/** What an app should show at a location. It knows of no router, and of no wrapper but `v-if`. */
import { type Flag, MENU, type Part, RECORDS, type RouteShape, type Scenario } from './scenario'

function match(path: string, records = RECORDS, base = ''): RouteShape[] {
  for (const record of records) {
    const own = base + record.path
    if (`${path}/`.startsWith(`${own}/`)) {
      return [record, ...match(path, record.children ?? [], `${own}/`)]
    }
  }
  return []
}

/** The two APIs disagree on whether a query spoils an exact match, so then it is not looked at. */
export function describeLink(href: string, active: boolean, exact: boolean, at: string): string {
  return `link ${href}${active ? ' active' : ''}${exact && !at.includes('?') ? ' exact' : ''}`
}

export function expectedAt(scenario: Scenario, location: string, flags: Record<Flag, boolean>) {
  const [path] = location.split('?')
  const [id = ''] = /\d/.exec(path) ?? []
  const matched = match(path.replace(/\d/, ':id'))
  const link = (to: string): string =>
    describeLink(to, `${path}/`.startsWith(`${to}/`), path === to, location)

  function page(name: string, level: number): string[] {
    const { parts = [], bare } = scenario.pages[name] ?? {}
    if (bare && parts.length) return part(parts[0], level)
    const label = name === 'root' ? name : `${name} ${id}`.trim()
    return [label, ...parts.flatMap((each) => part(each, level))]
  }

  function part({ around = [], view, link: to, parts }: Part, level: number): string[] {
    const wrappers = [...around, ...(view?.slot ?? [])]
    if (wrappers.includes('if a') && !flags.a) return []
    if (wrappers.includes('if b') && !flags.b) return []
    if (to) return [link(to)]
    if (parts) return parts.flatMap((each) => part(each, level))
    if (!view) return [`at ${location}`]
    const name = matched[level]?.views[view.name ?? 'default']
    return name ? page(name, level + 1) : []
  }

  return { menu: MENU.map(link), shown: page('root', 0).sort() }
}
