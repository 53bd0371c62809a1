/** Typed queries. */

/** The part of the Standard Schema interface that a query uses. Zod, Valibot and others have it. */
export interface StandardSchema<Output = unknown> {
  readonly '~standard': {
    readonly validate: (value: unknown) => Validated | Promise<Validated>
    readonly types?: { readonly input: unknown; readonly output: Output } | undefined
  }
}

interface Validated {
  readonly value?: unknown
  readonly issues?: unknown
}

type Simple = string | number | boolean

/** For each key: its default value, or a schema. */
export type QueryFields = Record<string, Simple | readonly Simple[] | StandardSchema>

/** `false` stands for any boolean. A union that was written out, such as `'a' | 'b'`, is not checked. */
type Widened<Value> = Value extends string ? string : Value extends number ? number : boolean

/** A schema that does not take `undefined` has no default, so a missing value reads as `undefined`. */
type OutputOf<Schema extends StandardSchema> =
  NonNullable<Schema['~standard']['types']> extends { input: infer Input; output: infer Output }
    ? undefined extends Input
      ? Output
      : Output | undefined
    : unknown

type ValueOf<Field> = Field extends StandardSchema
  ? OutputOf<Field>
  : Field extends readonly (infer Item)[]
    ? ([Item] extends [never] ? string : Widened<Item>)[]
    : Widened<Field>

/** The values of a query's fields. */
export type QueryValues<Fields> = { -readonly [Key in keyof Fields]: ValueOf<Fields[Key]> }

/** The second argument of `defineQuery`. */
export interface QueryOptions {
  /** Whether a write replaces the history entry, as it does by default, or adds one. */
  history?: 'push' | 'replace'
}

/** What `defineQuery` gives. */
export interface UseQuery<Values> {
  /** For `setup`: the values, as one reactive object. A write changes the URL. */
  (): Values
  /** The values in a route's query. For loaders and guards. */
  parse(query: object): Values
  /** The query for these values, without those that are the default. For links. */
  toQuery(values: Partial<Values>): Record<string, string | string[]>
}
