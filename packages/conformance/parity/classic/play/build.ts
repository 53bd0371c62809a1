import type VueRouter from 'vue-router3'
import type { Route, RouteConfig, RouterOptions } from 'vue-router3'
import type { Addition, ComponentSpec, Options, RouteSpec } from '../scenario'
import { brief } from './describe'
import { PlannedError, type Stage } from './stage'

const GUARDS = ['beforeRouteEnter', 'beforeRouteUpdate', 'beforeRouteLeave'] as const

function buildComponent(spec: ComponentSpec, stage: Stage): object {
  const { id, lazy, inherits } = spec
  const page: Record<string, unknown> = {
    template: `<p>[{{ owner }} {{ slug }} {{ Object.entries($attrs).sort().join(' ') }}<router-view /><router-view name="side" />]</p>`,
    props: ['slug'],
    inheritAttrs: false,
    data: () => ({ owner: id }),
    created: () => stage.log(`created ${id}`),
  }
  for (const kind of GUARDS) if (spec[kind]) page[kind] = stage.guard(kind, id, spec[kind])
  if (inherits) {
    const parent = Object.fromEntries(
      GUARDS.map((kind) => [kind, stage.guard(kind, `${id} ${inherits}`, [])]),
    )
    page[inherits] = inherits === 'mixins' ? [parent] : parent
  }
  if (!lazy) return page

  let attempts = 0
  return (resolve: (page: object) => void) => {
    stage.log(`loading ${id}`, `lazy: ${lazy}`)
    if (lazy === 'callback') return resolve(page)
    if (lazy === 'late') return void stage.owed.push(() => resolve(page))
    if (lazy === 'fails once' && !attempts++) {
      stage.notes.push('refused')
      return Promise.reject(new PlannedError(`${id} is gone`))
    }
    return Promise.resolve(lazy === 'module' ? { __esModule: true, default: page } : page)
  }
}

const PROPS = {
  params: true,
  object: { slug: 'fixed', title: 'Fixed' },
  function: (route: Route) => ({ slug: route.fullPath }),
}

function buildRoute(spec: RouteSpec, stage: Stage): RouteConfig {
  const { id, component, side, props, beforeEnter, redirectsByFunction, children, ...plain } = spec
  const route: Record<string, unknown> = plain
  if (side)
    route.components = {
      default: buildComponent(component, stage),
      side: buildComponent(side, stage),
    }
  else route.component = buildComponent(component, stage)
  if (props) route.props = side ? { default: PROPS[props], side: true } : PROPS[props]
  if (beforeEnter) route.beforeEnter = stage.guard('beforeEnter', id, beforeEnter)
  if (children) route.children = children.map((child) => buildRoute(child, stage))
  if (redirectsByFunction && spec.redirect) {
    route.redirect = (to: Route) => {
      stage.redirects.add(`${id} redirects ${brief(to)} ${JSON.stringify(to.params)}`)
      return spec.redirect
    }
  }
  return route as unknown as RouteConfig
}

/** A query format unlike the default: its pairs are joined by semicolons. */
const SEMICOLONS: RouterOptions = {
  parseQuery: (text) => Object.fromEntries(new URLSearchParams(text.replaceAll(';', '&'))),
  stringifyQuery(query) {
    const text = new URLSearchParams(query as Record<string, string>).toString()
    return text && `?${text.replaceAll('&', ';')}`
  },
}

export function buildOptions(
  { customQuery, ...plain }: Options,
  routes: RouteSpec[],
  stage: Stage,
): RouterOptions {
  return {
    ...plain,
    ...(customQuery && SEMICOLONS),
    routes: routes.map((route) => buildRoute(route, stage)),
  }
}

export function add(router: VueRouter, { route, parent, plural }: Addition, stage: Stage): void {
  const config = buildRoute(route, stage)
  if (parent) router.addRoute(parent, config)
  else if (plural) router.addRoutes([config])
  else router.addRoute(config)
}
