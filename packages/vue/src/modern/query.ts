import * as spelling from '@switchyard/core/dialects/modern/query'
import type { LocationQuery, LocationQueryRaw } from '../types/modern'

/** Reads a query, with or without its `?`. A bare key gives `null`, and a repeated key an array. */
export const parseQuery: (search: string) => LocationQuery = spelling.parseQuery

/** Writes a query, without a `?`. `null` gives a bare key, and `undefined` is left out. */
export const stringifyQuery: (query: LocationQueryRaw | undefined) => string =
  spelling.stringifyQuery
