/** Builds a table, changes it, and resolves locations against it. */
import type { RouteLocationRaw, RouteLocationResolved, Router, RouteRecordRaw } from 'vue-router5'
import type { Observation, Suite } from '../support/runner'
import { describeRecord, describeRoute } from './describe'
import { lookups as generate } from './generate-lookups'
import { type Location, type Lookups, REQUIRED_FIELDS, type RouteSpec } from './scenario'
import type { Subject } from './subjects'

function build({ id, page, children, ...rest }: RouteSpec): RouteRecordRaw {
  return {
    ...rest,
    meta: { id, [`of ${id}`]: true },
    ...(page && { component: {} }),
    ...(children && { children: children.map(build) }),
  } as RouteRecordRaw
}

function attempt(look: () => Record<string, unknown>): Record<string, unknown> {
  try {
    return look()
  } catch {
    return { throws: true }
  }
}

/** On purpose, a location that gives only a query, or only a hash, keeps the other. */
function keepingOtherPart(to: Location, from: RouteLocationResolved): Location {
  if (typeof to === 'string') {
    const [, search, hash] = /(\?[^#]*)?(#.*)?$/.exec(from.fullPath)!
    if (to[0] === '#') return (search ?? '') + to
    return /^\?[^#]*$/.test(to) ? to + (hash ?? '') : to
  }
  if (to.path || to.name || to.params || 'query' in to === 'hash' in to) return to
  return { query: from.query, hash: from.hash, ...to }
}

function kindOf(to: Location, from: RouteLocationResolved): string {
  if (typeof to === 'string') return to[0] === '/' ? 'absolute' : 'relative'
  if (to.name || to.path) return to.name ? 'by name' : 'by path'
  const isSame = ([key, value]: [string, unknown]): boolean =>
    String([value]) === String([from.params[key]])
  return Object.entries(to.params ?? {}).every(isSame) ? 'staying' : 'params only'
}

function notesOn({ matched, params }: RouteLocationResolved): string[] {
  const facts = {
    'no match': !matched.length,
    nested: matched.length > 1,
    alias: matched.some((record) => record.aliasOf),
    'array param': Object.values(params).some(Array.isArray),
    'several params': Object.keys(params).length > 1,
  }
  return Object.keys(facts).filter((fact) => facts[fact as keyof typeof facts])
}

/** When it removes a route, vue-router may also forget the name of another. Ours does not. */
function hasLostName(router: Router): boolean {
  return router.getRoutes().some(({ name, aliasOf }) => name && !aliasOf && !router.hasRoute(name))
}

const hasMixedEscapes = (path: string): boolean =>
  /%(?![\da-f]{2})/i.test(path) && /%[\da-f]{2}/i.test(path)

async function play({ api, isOracle }: Subject, scenario: Lookups): Promise<Observation[]> {
  const { options, changes } = scenario
  const routes = scenario.routes.map(build)
  const router = api.createRouter({ history: api.createMemoryHistory('/base'), routes, ...options })
  const matcher = api.createRouterMatcher(routes, options)
  const scores = matcher.getRoutes().map(({ record, score, keys }) => ({
    record: describeRecord(record),
    score: score.map((segment) => segment.map((weight) => weight.toFixed(2))),
    keys,
  }))
  const trace: Observation[] = [{ seen: { scores }, notes: ['scores'] }]

  if (isOracle && hasLostName(router)) return trace

  for (const change of changes) {
    if ('remove' in change) router.removeRoute(change.remove)
    else {
      const route = build(change.add)
      const { throws } = attempt(() => ({
        remove: change.under ? router.addRoute(change.under, route) : router.addRoute(route),
      }))
      // vue-router keeps the part of a bad route that it had added before it threw.
      if (throws) return [...trace, { seen: { throws }, notes: ['bad route'] }]
    }
    if (isOracle && hasLostName(router)) return trace
    trace.push({ seen: { routes: router.getRoutes().map(describeRecord) }, notes: ['changed'] })
  }

  for (const lookup of scenario.lookups) {
    const from = router.resolve(lookup.from)
    const to = isOracle ? keepingOtherPart(lookup.to, from) : lookup.to
    const notes = [kindOf(lookup.to, from)]
    if (from.matched.at(-1)?.aliasOf || !from.matched.length) notes.push('from no named place')
    const seen = attempt(() => {
      const route = router.resolve(to as RouteLocationRaw, from as never)
      notes.push(...notesOn(route))
      if (route.path.startsWith('//')) notes.push('leaves the origin')
      if (/\/\.\.?(\/|$)/.test(route.path)) notes.push('dot segment')
      if ([route.path, from.path, ...Object.values(route.params).flat()].some(hasMixedEscapes))
        notes.push('mixed escapes')
      return describeRoute(route)
    })
    trace.push({ seen, notes: seen.throws ? [...notes, 'throws'] : notes })
  }
  return trace
}

function comparable(trace: Observation[], oracle: Observation[]): Observation['seen'][] {
  return trace.slice(0, oracle.length).map(({ seen }, at) => {
    const notes = oracle[at]?.notes ?? []
    // We spell a path as the browser will read it.
    if (notes.includes('leaves the origin') || notes.includes('dot segment')) return {}
    // We decode the good escapes beside a broken one.
    if (notes.includes('mixed escapes')) return {}
    if (!notes.includes('staying')) return seen
    // What was not asked to change keeps its spelling, and its alias. vue-router writes it anew.
    if (notes.includes('from no named place') || notes.includes('throws')) return {}
    return { ...seen, path: null, fullPath: null, href: null }
  })
}

export const lookups: Suite<Lookups, Subject> = {
  generate,
  required: REQUIRED_FIELDS,
  play,
  comparable,
}
