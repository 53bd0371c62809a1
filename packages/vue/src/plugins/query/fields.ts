/** Reads a field's value from the text in a URL, and writes it back. */
import { routerError } from '@switchyard/core/diagnostics/report'
import type { Query } from '@switchyard/core/types'
import { isPromise, noop } from '@switchyard/core/values'
import type { StandardSchema } from '../../types/query'

export type Raw = Query[string] | undefined

export interface Field {
  /** Never throws for what a URL holds. */
  read(raw: Raw): unknown
  /** Nothing, for the default. */
  write(value: unknown): Raw
}

const SIMPLE_TYPES = ['string', 'number', 'boolean']
const TRUE = /^(true|1|yes|on)$/i
const FALSE = /^(false|0|no|off)$/i

/** The value of the example's type that a text means, if any. `null` is a key with no `=`. */
function convert(text: string | null, example: unknown): unknown {
  if (typeof example === 'boolean') {
    return text === null || TRUE.test(text) || (FALSE.test(text) ? false : undefined)
  }
  if (typeof example !== 'number') return text ?? undefined
  return text?.trim() && isFinite(+text) ? +text : undefined
}

/** Of a repeated key, a list takes all the good values, and anything else takes the first. */
function convertAll(texts: (string | null)[], example: unknown): unknown {
  const isList = Array.isArray(example)
  const given = isList ? texts.filter((text) => text !== '') : texts
  const values = given
    .map((text) => convert(text, isList ? example[0] : example))
    .filter((value) => value !== undefined)
  // `?tags=` is the empty list.
  return isList ? (values.length || !given.length ? values : undefined) : values[0]
}

function toText(value: unknown): string {
  return value instanceof Date ? (value.toJSON() ?? '') : String(value)
}

function toRaw(value: unknown): Raw {
  if (Array.isArray(value)) return value.length ? value.map(toText) : ''
  return value == null ? undefined : toText(value)
}

/** A schema does not tell its type, so each is tried until the schema takes one. */
const EXAMPLES = ['', 0, true, [''], [0], [true]]

export function createField(name: string, given: unknown): Field {
  const schema = (given as Partial<StandardSchema> | undefined)?.['~standard']
  if (!schema && ![given].flat().every((item) => SIMPLE_TYPES.includes(typeof item))) {
    const expected = `a string, number or boolean, an array of one, or a schema, for "${name}"`
    throw routerError('BAD_ARGUMENT', 'defineQuery()', expected)
  }

  function check(value: unknown): { value?: unknown; issues?: unknown } {
    if (!schema) return { value: value ?? (Array.isArray(given) ? [...given] : given) }
    let result: ReturnType<typeof schema.validate>
    try {
      result = schema.validate(value)
    } catch (issues) {
      return { issues }
    }
    if (!isPromise(result)) return result
    result.then(noop, noop)
    throw routerError('ASYNC_SCHEMA', name)
  }

  function fallback(): unknown {
    const { value, issues } = check(undefined)
    return issues ? undefined : value
  }
  const usual = fallback()

  return {
    read(raw) {
      const texts = [raw].flat() as (string | null)[]
      // `?page=` says nothing, though a schema that coerces would make it 0.
      const isBlank = raw === '' && typeof usual !== 'string' && !Array.isArray(usual)
      if (raw === undefined || isBlank) return fallback()
      for (const example of schema ? [usual, ...EXAMPLES] : [usual]) {
        const value = convertAll(texts, example)
        const result = value !== undefined && check(value)
        if (result && !result.issues) return result.value
      }
      return fallback()
    },
    write(value) {
      const raw = toRaw(value)
      return JSON.stringify(raw) === JSON.stringify(toRaw(usual)) ? undefined : raw
    },
  }
}
