/** Routes and records as plain data. DevTools would walk the originals into every component. */
import { CONFIG } from '@switchyard/core/matcher/config-key'
import { isLazy } from '@switchyard/core/navigation/lazy'
import type { Route, RouteRecord } from '@switchyard/core/types'
import { mapValues, toArray } from '@switchyard/core/values'
import type { StateBase } from '@vue/devtools-api'

export type Fields = Record<string, unknown>

export function withoutEmpty(fields: Fields): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value != null))
}

export function toRows(fields: Fields): StateBase[] {
  return Object.entries(withoutEmpty(fields)).map(([key, value]) => ({
    key,
    value,
    editable: false,
  }))
}

export function describeRoute(route: Route): Fields {
  const { fullPath, path, name, params, query, hash, meta, matched } = route
  const origin = route.redirectedFrom as Route | string | undefined
  return withoutEmpty({
    fullPath,
    path,
    name: name && String(name),
    params,
    query,
    hash,
    meta,
    matched: matched.map((record) => record.path || '/'),
    redirectedFrom: typeof origin === 'object' ? origin.fullPath : origin,
  })
}

function nameOfComponent(component: unknown): string | undefined {
  if (!component) return
  if (isLazy(component)) return '(lazy, not loaded)'
  const { name, __name, __file } = component as Record<string, string | undefined>
  return name || __name || __file?.replace(/.*[\\/]/, '') || '(no name)'
}

export function describeRecord(record: RouteRecord): Fields {
  const { path, name, redirect, meta, components, aliasOf } = record
  const { alias, props } = record[CONFIG] ?? {}
  const guards = toArray(record.beforeEnter).filter(Boolean)
  const views = withoutEmpty(mapValues(components ?? undefined, nameOfComponent))
  return {
    path: path || '/',
    name: name && String(name),
    components: Object.keys(views).length ? views : undefined,
    redirect,
    alias,
    aliasOf: aliasOf?.path ?? (record as { matchAs?: string }).matchAs,
    props,
    beforeEnter: guards.length ? guards.map((guard) => guard.name || '(no name)') : undefined,
    meta,
  }
}
