/** The modern API's spelling of a query. */
import type { Query } from '../../types'
import { encode } from '../../url/encoding'
import { readQuery, writeQuery } from '../../url/query'
import { setOwn } from '../../values'

const UNSAFE_IN_QUERY = /[^\w !$()*,./:;=?@[\]^`{|}~-]/gu

function encodeValue(value: unknown): string {
  return encode(value, UNSAFE_IN_QUERY).replace(/ /g, '+')
}

function encodeKey(key: string): string {
  return encodeValue(key).replace(/=/g, '%3D')
}

/** Reads a query, with or without its `?`. A bare key gives `null`, and a repeated key an array. */
export function parseQuery(search: string): Query {
  return readQuery(search.replace(/^\?/, ''))
}

/** Writes a query, without a `?`. `null` gives a bare key, and `undefined` is left out. */
export function stringifyQuery(query?: Record<string, unknown>): string {
  return writeQuery(query ?? {}, encodeKey, encodeValue)
}

/** Makes the values of a query text, as they would be if read from a URL. */
export function castQuery(given: Record<string, unknown>): Query {
  const cast = (value: unknown): string | null => (value == null ? null : String(value))
  const query: Query = {}
  for (const [key, value] of Object.entries(given)) {
    if (value === undefined) continue
    setOwn(query, key, Array.isArray(value) ? value.map(cast) : cast(value))
  }
  return query
}
