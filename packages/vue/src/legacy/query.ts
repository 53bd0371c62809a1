/** vue-router 0.7 spells a list `a[]=1&a[]=2`, and reads a bare key as `'true'`. */
import { encode } from '@switchyard/core/url/encoding'
import { readQuery, writeQuery } from '@switchyard/core/url/query'
import { setOwn, toArray } from '@switchyard/core/values'
import type { Route } from './types'

export function parseSearch(search: string): Route['query'] {
  const query: Route['query'] = {}
  for (const [key, given] of Object.entries(readQuery(search.slice(1)))) {
    const values = (given === null ? [given] : toArray(given)).map((value) => value ?? 'true')
    if (/.\[]$/.test(key)) setOwn(query, key.slice(0, -2), values)
    else if (key) setOwn(query, key, values[values.length - 1])
  }
  return query
}

export const encodeText = (text: unknown): string => encode(text, /[^\w!'()*.~-]/gu)

/** Without a `?`. The keys are sorted, and empty values left out. */
export function stringifyQuery(query: Record<string, unknown> = {}): string {
  const pairs = Object.keys(query)
    .sort()
    .filter((key) => query[key] != null)
    .map((key) => {
      const suffix = Array.isArray(query[key]) ? '[]' : ''
      return writeQuery({ [key]: query[key] }, () => encodeText(key) + suffix, encodeText)
    })
  return pairs.filter(Boolean).join('&')
}
