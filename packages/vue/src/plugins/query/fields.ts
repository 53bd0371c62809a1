/** Reads a field's value from the text in a URL, and writes it back. */
import { routerError, warn } from '@switchyard/core/diagnostics/report'
import type { Query } from '@switchyard/core/types'
import { isObject, isPromise, noop } from '@switchyard/core/values'
import type { StandardSchema } from '../../types/query'

export type Raw = Query[string] | undefined

export interface Field {
  /** Never throws for what a URL holds. */
  read(raw: Raw): unknown
  /** Nothing, for the default. */
  write(value: unknown): Raw
}

interface Checked {
  value?: unknown
  issues?: unknown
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
  if (value instanceof Date) return value.toJSON() ?? ''
  return isObject(value) ? JSON.stringify(value) : String(value)
}

function toRaw(value: unknown): Raw {
  if (Array.isArray(value)) return value.length ? value.map(toText) : ''
  return value == null ? undefined : toText(value)
}

const isSame = (a: unknown, b: unknown): boolean =>
  JSON.stringify(toRaw(a)) === JSON.stringify(toRaw(b))
/** A list may be changed in place, and a schema may give the same one each time. */
const copy = (value: unknown): unknown => (Array.isArray(value) ? [...value] : value)
const isFlag = (value: unknown): boolean => typeof [value].flat()[0] === 'boolean'

/** A schema does not tell its type, so each is tried until the schema takes one. */
const EXAMPLES = ['', 0, true, [''], [0], [true]]

export function createField(name: string, given: unknown): Field {
  const schema = (given as Partial<StandardSchema> | undefined)?.['~standard']
  if (!schema && ![given].flat().every((item) => SIMPLE_TYPES.includes(typeof item))) {
    const expected = `a string, number or boolean, an array of one, or a schema, for "${name}"`
    throw routerError('BAD_ARGUMENT', 'defineQuery()', expected)
  }

  function check(value: unknown): Checked {
    if (!schema) return { value: value ?? given }
    let result: ReturnType<typeof schema.validate>
    try {
      result = schema.validate(value)
    } catch (issues) {
      return { issues }
    }
    if (!isPromise(result)) return result
    // Zod also gives a promise when a transform throws for a bad value. That one rejects.
    result.then(() => __DEV__ && value !== undefined && warn('ASYNC_SCHEMA', name), noop)
    if (value === undefined) throw routerError('ASYNC_SCHEMA', name)
    return { issues: true }
  }

  const missing = check(undefined)
  const usual = missing.issues ? undefined : missing.value

  function isMeant(input: unknown, output: unknown): boolean {
    // A schema that coerces makes Infinity of `1e999`, and 1 of `true`.
    if (typeof output === 'number' && !isFinite(output)) return false
    if (isFlag(input) && !isFlag(output)) return false
    // A schema that catches gives its default for a value of the wrong type.
    return !isSame(output, usual) || isSame(output, input)
  }

  return {
    read(raw) {
      const texts = (raw === undefined ? [] : [raw].flat()) as (string | null)[]
      // `?page=` says nothing, though a schema that coerces would make it 0.
      const takesBlank = typeof usual === 'string' || Array.isArray(usual)
      if (texts.some((text) => takesBlank || text?.trim() !== '')) {
        for (const example of schema ? [usual, ...EXAMPLES] : [usual]) {
          const input = convertAll(texts, example)
          if (input === undefined) continue
          const { value, issues } = check(input)
          if (!issues && isMeant(input, value)) return copy(value)
        }
      }
      return copy(usual)
    },
    write: (value) => (isSame(value, usual) ? undefined : toRaw(value)),
  }
}
