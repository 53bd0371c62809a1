import { routerError } from '@switchyard/core/diagnostics/report'
import { isObject } from '@switchyard/core/values'
import { computed, reactive } from 'vue'
import { useRouter } from '../../composables'
import { pageRouteFor } from '../../composables/page-route'
import type { QueryFields, QueryOptions, QueryValues, UseQuery } from '../../types/query'
import { checkOptions } from '../shared/options'
import { draftOf, rawOf, textOf, type Router } from './draft'
import { createField, type Field } from './fields'

type Values = Record<string, unknown>

/** A list that tells when it is changed in place, as by `push`. */
function watched(list: unknown[], onChange: (list: unknown[]) => void): unknown[] {
  return new Proxy(list, {
    set(target, key, value): boolean {
      Reflect.set(target, key, value)
      onChange(target)
      return true
    },
  })
}

/** Makes a composable for some keys of the query: typed, reactive and writable. */
export function defineQuery<Fields extends QueryFields>(
  declared: Fields,
  options?: QueryOptions,
): UseQuery<QueryValues<Fields>>
export function defineQuery(declared: QueryFields, options?: QueryOptions): UseQuery<Values> {
  if (!isObject(declared)) throw routerError('BAD_ARGUMENT', 'defineQuery()', 'an object of fields')
  checkOptions('defineQuery', options, {
    history: {
      expected: '"push" or "replace"',
      accepts: (method) => method === 'push' || method === 'replace',
    },
  })
  const fields = Object.keys(declared).map((key) => [key, createField(key, declared[key])] as const)
  const mapFields = (map: (key: string, field: Field) => unknown): Values =>
    Object.fromEntries(fields.map(([key, field]) => [key, map(key, field)]))

  function useQuery(): Values {
    const route = pageRouteFor('a query')
    const draft = draftOf(useRouter() as object as Router)
    return reactive(
      mapFields((key, field) => {
        let last: { text: string; value: unknown } | undefined
        const write = (value: unknown): void =>
          draft.write(route.value, key, field.write(value), options?.history ?? 'replace')

        function get(): unknown {
          const raw = rawOf(draft.queryOf(route.value), key)
          const text = textOf(raw)
          // The same list for the same text, or its watchers would run on every navigation.
          if (last?.text !== text) {
            const value = field.read(raw)
            const changed = (list: unknown[]): void => ((last = undefined), write(list))
            last = { text, value: Array.isArray(value) ? watched(value, changed) : value }
          }
          return last.value
        }
        return computed({ get, set: write })
      }),
    )
  }

  return Object.assign(useQuery, {
    parse: (query: object) => mapFields((key, field) => field.read(rawOf(query, key))),
    toQuery: (values: Values) =>
      Object.fromEntries(
        fields.flatMap(([key, field]) => {
          const raw = field.write(rawOf(values, key))
          return raw === undefined ? [] : [[key, raw]]
        }),
      ) as Record<string, string | string[]>,
  })
}
